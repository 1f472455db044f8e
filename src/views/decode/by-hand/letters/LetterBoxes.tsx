import {
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { usedTwice } from '../../../../core/decode/worksheet/by-hand/guesses';
import type { Letters, LetterSheet } from '../../../../core/decode/worksheet/by-hand/letter-sheet';
import { fold } from '../../../../core/decode/language/alphabet';
import { wordsOf, type Cell } from '../../../../core/decode/worksheet/by-hand/sheet-words';
import { countOf } from '../../../../ui/format';
import { useDecodeStore, useLetterAttempt } from '../../../../figures/decode/context';
import { MOVES } from './moves';

const MOST_LETTERS = 1_000;

interface Props {
  sheet: LetterSheet;
  guesses: Letters;
  /** The symbol whose places are lit. */
  selected: string | undefined;
  onSelect(symbol: string | undefined): void;
}

/** Text boxes, since nothing else brings up a phone's keyboard. Together they are one stop for Tab. */
export function LetterBoxes({ sheet, guesses, selected, onSelect }: Props): ReactNode {
  const { write, undo } = useDecodeStore().letterAttempt;
  const marked = useLetterAttempt((attempt) => attempt.marked);
  const ref = useRef<HTMLDivElement>(null);
  const [cursor, setCursor] = useState(0);
  const { message, symbols } = sheet;
  // The message's own gaps, as the spaces that the solver has put in are part of the answer.
  const { words, leftOut } = useMemo(() => wordsOf(message, message.gaps, MOST_LETTERS), [message]);
  const current = symbols[cursor] ? cursor : symbols.findIndex(Boolean);
  const isSpaced = message.gaps.slice(1, -1).some((gap) => /\s/.test(gap));
  const twice = usedTwice(sheet, guesses);

  function move(key: string, from: HTMLInputElement): HTMLInputElement | undefined {
    const box = MOVES[key]([...(ref.current?.querySelectorAll('input') ?? [])], from);
    box?.focus();
    return box;
  }

  // Phones do not say which key was pressed, so letters are taken from the text that comes in.
  function type(event: SyntheticEvent<HTMLInputElement>, symbol: string): void {
    const { data, inputType } = event.nativeEvent as InputEvent;
    const box = event.currentTarget;
    if (inputType === 'historyUndo') return undo();
    if (box.value === '') return write(symbol, '');
    const letter = fold(data ?? box.value, message.alphabet).slice(-1);
    if (!letter || !message.alphabet.includes(letter)) return;
    write(symbol, letter);
    move('ArrowRight', box);
  }

  function press(event: KeyboardEvent<HTMLInputElement>, symbol: string): void {
    const { key, ctrlKey, metaKey, altKey, shiftKey, currentTarget: box } = event;
    if (ctrlKey || metaKey || altKey) {
      if (key.toLowerCase() !== 'z' || altKey) return;
      if (!shiftKey) undo();
    } else if (Object.hasOwn(MOVES, key)) move(key, box);
    else if (key === 'Delete' || (key === 'Backspace' && guesses.has(symbol))) write(symbol, '');
    else if (key === 'Backspace') write(move('ArrowLeft', box)?.dataset.symbol ?? symbol, '');
    else return;
    event.preventDefault();
  }

  function cell({ place, marks }: Cell, i: number): ReactNode {
    const symbol = symbols[place];
    if (marks || !symbol) return <i key={i}>{marks ?? message.kept[place]}</i>;
    const letter = guesses.get(symbol) ?? '';
    const isWrong = marked.includes(`${symbol}=${letter}`);
    const flaw = isWrong ? 'wrong' : twice.includes(letter) ? 'used twice' : undefined;
    return (
      <label key={i} className={symbol === selected ? 'selected' : undefined} data-flaw={flaw}>
        <input
          value={letter}
          aria-label={flaw ? `${symbol}, ${flaw}` : symbol}
          aria-invalid={isWrong}
          data-symbol={symbol}
          tabIndex={place === current ? 0 : -1}
          autoCapitalize="none"
          autoComplete="off"
          autoCorrect="off"
          spellCheck={false}
          onFocus={() => (setCursor(place), onSelect(symbol))}
          onBlur={() => onSelect(undefined)}
          onKeyDown={(event) => press(event, symbol)}
          onChange={(event) => type(event, symbol)}
          // A letter that overwrote itself would not count as a change, and so would not move on.
          onSelect={({ currentTarget: box }) => box.setSelectionRange(1, 1)}
        />
        <span aria-hidden>{symbol}</span>
      </label>
    );
  }

  return (
    <div className="stack">
      <div
        ref={ref}
        className={`letter-boxes mono ${isSpaced ? '' : 'unspaced'}`}
        role="group"
        aria-label="Worksheet. Type the letter that each symbol stands for"
        data-testid="worksheet"
      >
        {words.map((word, i) => (
          <div key={i}>{word.map(cell)}</div>
        ))}
      </div>
      {leftOut > 0 && (
        <p className="aside">
          And {countOf(leftOut, 'more letter')}, all of symbols that are shown here.
        </p>
      )}
    </div>
  );
}
