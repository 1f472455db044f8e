import type { ReactNode } from 'react';
import { OptimizersEmbed } from '../../views/embed/OptimizersEmbed';
import { optimizersStore } from '../pages/optimizers-store';
import type { ViewStores } from '../pages/view-stores';

export default function OptimizersFigure({ stores }: { stores: ViewStores }): ReactNode {
  return <OptimizersEmbed store={stores.get(optimizersStore)} />;
}
