import type { MouseEvent } from 'react';

/** With one of these keys held, a link opens in another tab or window. */
export const isPlainClick = ({ ctrlKey, metaKey, shiftKey }: MouseEvent): boolean =>
  !(ctrlKey || metaKey || shiftKey);
