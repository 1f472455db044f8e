import {
  useLayoutEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { exchange, repeats, valuesIn } from '../../../../core/decode/worksheet/sheet';
import type { Box } from '../../../../core/decode/worksheet/words';
import { useDecodeStore, useWorksheet } from '../../../../figures/decode/context';
import type { EditableSheet } from '../../../../state/decode/worksheet/sheets';
import { countOf } from '../../../../ui/format';
import './editor.css';
import { MOVES } from './moves';

interface Props {
  sheet: EditableSheet;
  words: Box[][];
  /** How many letters of a long message have no box. */
  leftOut?: number;
  /** A key's boxes have only the captions that they bring, and Shift with an arrow moves what is in them. */
  layout: 'words' | 'unspaced' | 'compact' | 'key';
  label: string;
  /** By cell: a word for its state, where the editor has none of its own. */
  marks?: ReadonlyMap<string, string>;
  /** "none" keeps a phone's keyboard down. */
  inputMode?: 'numeric' | 'none';
}

const cellOf = (box: HTMLElement): string => box.dataset.cell ?? '';

/** A sheet's cells as text boxes, since nothing else brings up a phone's keyboard. Together they are one stop for Tab. */
export function Editor({
  sheet,
  words,
  leftOut,
  layout,
  label,
  marks,
  inputMode,
}: Props): ReactNode {
  const { write, undo, select } = useDecodeStore().worksheet;
  const { selected, wrong } = useWorksheet();
  const group = useRef<HTMLDivElement>(null);
  const hasFocus = useRef(false);
  /** What has been typed in the focused box, if more may follow: the 1 of 12. */
  const prefix = useRef('');
  const [cursor, setCursor] = useState(0);
  const shown = words.flat().filter((box) => 'cell' in box);
  const tabStop = shown.find(({ id }) => id === cursor) ?? shown[0];
  const repeated = [...repeats(sheet).values()].flat();
  const boxes = (): HTMLInputElement[] => [...(group.current?.querySelectorAll('input') ?? [])];
  const isFree = (box: HTMLElement): boolean => !sheet.given.has(cellOf(box));
  const rubOut = (box: HTMLElement): void => void write(sheet, new Map([[cellOf(box), '']]));

  // The solver may divide its answer into other words, which replaces the focused box.
  useLayoutEffect(() => {
    if (hasFocus.current && document.activeElement === document.body)
      group.current?.querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true });
  });

  // Phones do not say which key was pressed, so values are taken from the text that comes in.
  function type({ nativeEvent, currentTarget: box }: SyntheticEvent<HTMLInputElement>): void {
    const { data, inputType = '', isComposing } = nativeEvent as InputEvent;
    if (inputType === 'historyUndo') return undo();
    const before = prefix.current;
    prefix.current = '';
    if (box.value === '' || inputType.startsWith('delete')) return rubOut(box);
    // A word that is being composed starts with what was in the box.
    const text = before + (data ?? box.value).slice(isComposing ? -1 : 0);
    const onward = boxes().slice(boxes().indexOf(box));
    const values = valuesIn(sheet, text).slice(0, onward.length);
    const last = values.at(-1);
    const written = new Map(values.map((value, i) => [cellOf(onward[i]), value]));
    if (!last || !write(sheet, written)) return;
    const mayGoOn =
      text.endsWith(last) && sheet.values.some((value) => value !== last && value.startsWith(last));
    const next = mayGoOn ? undefined : onward.slice(values.length).find(isFree);
    (next ?? onward[values.length - 1]).focus();
    if (mayGoOn) prefix.current = last;
  }

  function press(event: KeyboardEvent<HTMLInputElement>): void {
    const { key, ctrlKey, metaKey, altKey, shiftKey, currentTarget: box } = event;
    if (ctrlKey || metaKey || altKey) {
      if (key.toLowerCase() !== 'z' || altKey) return;
      if (!shiftKey) undo();
    } else if (Object.hasOwn(MOVES, key)) {
      const carries = shiftKey && layout === 'key' && isFree(box);
      const next = MOVES[key](carries ? boxes().filter(isFree) : boxes(), box);
      if (next && carries) write(sheet, exchange(sheet, cellOf(box), cellOf(next)));
      next?.focus();
    } else if (key === 'Backspace' && !(box.value && isFree(box))) {
      const previous = boxes().slice(0, boxes().indexOf(box)).findLast(isFree) ?? box;
      rubOut(previous);
      previous.focus();
    } else if (key === 'Backspace' || key === 'Delete') rubOut(box);
    else if (key === 'Escape') select(undefined);
    else return;
    prefix.current = '';
    event.preventDefault();
  }

  function markOf(cell: string): string | undefined {
    const isWrong = wrong.has(cell) && wrong.get(cell) === sheet.filling.get(cell);
    if (marks) return marks.get(cell);
    if (sheet.given.has(cell)) return 'given';
    if (isWrong && sheet.answers.length > 0) return 'wrong';
    return repeated.includes(cell) ? 'used twice' : undefined;
  }

  function draw(box: Box, i: number): ReactNode {
    if ('text' in box) return <i key={`text ${i}`}>{box.text}</i>;
    const { cell, id, caption = layout === 'key' ? undefined : cell } = box;
    const mark = markOf(cell);
    const name = layout === 'key' ? `${cell} of the key${caption ? `, for ${caption}` : ''}` : cell;
    return (
      <label key={id} className={cell === selected ? 'selected' : undefined} data-mark={mark}>
        <input
          value={sheet.filling.get(cell) ?? ''}
          aria-label={mark ? `${name}, ${mark}` : name}
          aria-invalid={mark === 'wrong'}
          data-cell={cell}
          tabIndex={box === tabStop ? 0 : -1}
          inputMode={inputMode}
          autoCapitalize="none"
          autoComplete="off"
          autoCorrect="off"
          spellCheck={false}
          onFocus={() => ((hasFocus.current = true), setCursor(id), select(cell))}
          onBlur={() => ((hasFocus.current = false), (prefix.current = ''))}
          onClick={() => select(cell)}
          onKeyDown={press}
          onChange={type}
          // A value that overwrote itself would not count as a change, and so would not move on.
          onSelect={({ currentTarget: input }) => (input.selectionStart = input.value.length)}
        />
        {caption && <span aria-hidden>{caption}</span>}
      </label>
    );
  }

  return (
    <div className="stack">
      <div ref={group} className={`worksheet mono ${layout}`} role="group" aria-label={label}>
        {words.map((word, i) => (
          <div key={i}>{word.map(draw)}</div>
        ))}
      </div>
      {leftOut ? (
        <p className="aside">
          And {countOf(leftOut, 'more letter')}, all of symbols that are shown here.
        </p>
      ) : null}
    </div>
  );
}
