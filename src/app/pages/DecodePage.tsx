import type { ReactNode } from 'react';
import { createDecodeStore } from '../../state/decode';
import DecodeView from '../../views/decode/DecodeView';
import type { ViewStores } from './view-stores';

export default function DecodePage({ stores }: { stores: ViewStores }): ReactNode {
  return <DecodeView store={stores.get(createDecodeStore)} />;
}
