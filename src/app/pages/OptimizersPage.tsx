import type { ReactNode } from 'react';
import { createOptimizersStore, type OptimizersStore } from '../../state/optimizers';
import { createRidgeStore } from '../../state/ridge';
import OptimizersView from '../../views/optimizers/OptimizersView';
import type { StoreFactory, ViewStores } from './view-stores';

/** Shares the Ridge view's store, so that a table is read once. */
const create: StoreFactory<OptimizersStore> = (settings, spawn, others) =>
  createOptimizersStore(settings, spawn, others.get(createRidgeStore));

export default function OptimizersPage({ stores }: { stores: ViewStores }): ReactNode {
  return <OptimizersView store={stores.get(create)} />;
}
