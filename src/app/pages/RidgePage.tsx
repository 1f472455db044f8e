import type { ReactNode } from 'react';
import { createRidgeStore } from '../../state/ridge';
import RidgeView from '../../views/ridge/RidgeView';
import type { ViewStores } from './view-stores';

export default function RidgePage({ stores }: { stores: ViewStores }): ReactNode {
  return <RidgeView store={stores.get(createRidgeStore)} />;
}
