import type { ReactNode } from 'react';
import OptimizersView from '../../views/optimizers/OptimizersView';
import { optimizersStore } from './optimizers-store';
import type { ViewStores } from './view-stores';

export default function OptimizersPage({ stores }: { stores: ViewStores }): ReactNode {
  return <OptimizersView store={stores.get(optimizersStore)} />;
}
