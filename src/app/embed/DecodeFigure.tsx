import type { ReactNode } from 'react';
import { createDecodeStore } from '../../state/decode';
import { DecodeEmbed } from '../../views/embed/DecodeEmbed';
import type { ViewStores } from '../pages/view-stores';

export default function DecodeFigure({ stores }: { stores: ViewStores }): ReactNode {
  return <DecodeEmbed store={stores.get(createDecodeStore)} />;
}
