import type { ReactNode } from 'react';
import { createOptimizersStore, type OptimizersStore } from '../../state/optimizers';
import { createRidgeStore } from '../../state/ridge';
import { OptimizersEmbed } from '../../views/embed/OptimizersEmbed';
import type { StoreFactory, ViewStores } from '../pages/view-stores';

const create: StoreFactory<OptimizersStore> = (settings, spawn, others) =>
  createOptimizersStore(settings, spawn, others.get(createRidgeStore));

export default function OptimizersFigure({ stores }: { stores: ViewStores }): ReactNode {
  return <OptimizersEmbed store={stores.get(create)} />;
}
