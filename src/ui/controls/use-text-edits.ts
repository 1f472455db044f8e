import { useCallback, useRef, type ChangeEvent, type RefCallback } from 'react';

type TextBox = HTMLInputElement | HTMLTextAreaElement;

/** These edits leave the selected text where it is. */
const SPARES_SELECTION = ['historyUndo', 'historyRedo', 'insertFromDrop'];

/** Props for a text box, which report each edit with the number of selected characters that it overwrote. */
export function useTextEdits(onEdit: (text: string, selected: number) => void): {
  ref: RefCallback<TextBox>;
  onChange(event: ChangeEvent<TextBox>): void;
} {
  const selected = useRef(0);
  // React's own onBeforeInput misses deletions.
  const ref = useCallback((box: TextBox) => {
    const listening = new AbortController();
    const measure = (event: Event): void => {
      const length = (box.selectionEnd ?? 0) - (box.selectionStart ?? 0);
      selected.current = SPARES_SELECTION.includes((event as InputEvent).inputType) ? 0 : length;
    };
    box.addEventListener('beforeinput', measure, { signal: listening.signal });
    return (): void => listening.abort();
  }, []);
  return {
    ref,
    onChange({ target }): void {
      onEdit(target.value, selected.current);
      selected.current = 0;
    },
  };
}
