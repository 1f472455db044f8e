import { once } from 'es-toolkit';
import { createStore, useStore } from 'zustand';

const drag = once(() => {
  const store = createStore(() => false);
  const follow = (event: PointerEvent): void =>
    store.setState(event.type === 'pointermove' && event.buttons > 0, true);
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
    addEventListener(type, follow, { capture: true, passive: true });
  return store;
});

/** Whether a pointer is being dragged anywhere on the page. */
export const useIsDragging = (): boolean => useStore(drag());
