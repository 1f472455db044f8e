import type { ReactNode } from 'react';
import { createRidgeStore } from '../../state/ridge';
import { RidgeEmbed } from '../../views/embed/RidgeEmbed';
import type { ViewStores } from '../pages/view-stores';

export default function RidgeFigure({ stores }: { stores: ViewStores }): ReactNode {
  return <RidgeEmbed store={stores.get(createRidgeStore)} />;
}
