import { useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { letterCode } from '../../../core/decode/language/alphabet';
import { shownName } from '../../../core/decode/message/message';
import { wordsOf, type Cell } from '../../../core/decode/worksheet/by-hand/sheet-words';
import type { Answer } from '../../../core/decode/solver/answer';
import { countOf } from '../../../ui/format';
import { useDecodeStore, useSolver } from '../../../figures/decode/context';
import { LetterPicker } from './LetterPicker';
import './worksheet.css';

const MOST_LETTERS = 300;
const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** The answer above its ciphertext, as on paper. It is one stop for Tab, and the arrows move along it. */
export function Worksheet({ answer }: { answer: Answer }): ReactNode {
  const { pin, select } = useDecodeStore().solver;
  const selected = useSolver((solver) => solver.selected);
  const [cursor, setCursor] = useState(0);
  const sheet = useRef<HTMLDivElement>(null);
  const { words, leftOut } = wordsOf(answer.message, answer.best.gaps, MOST_LETTERS);
  const verdicts = new Map(answer.symbols.map((verdict) => [verdict.symbol, verdict]));
  const places = words
    .flat()
    .flatMap(({ marks, place }) =>
      !marks && verdicts.has(answer.message.symbols[place]) ? [place] : [],
    );
  const current = places.includes(cursor) ? cursor : places[0];
  const focus = (place: number | undefined): void =>
    sheet.current?.querySelector<HTMLElement>(`[data-place="${place}"]`)?.focus();

  function choose(symbol: number, letter: string | undefined): void {
    if (!pin(answer, symbol, letter)) return;
    select(undefined);
    focus(current);
  }

  function type(event: KeyboardEvent, symbol: number): void {
    const { key, ctrlKey, metaKey, altKey } = event;
    if (ctrlKey || metaKey || altKey) return;
    if (letterCode(key, answer.message.alphabet) >= 0) choose(symbol, key.toLowerCase());
    else if (key === 'Backspace' || key === 'Delete') choose(symbol, undefined);
    else if (key === 'Escape') select(undefined);
    else if (key in STEPS) {
      const next = places[places.indexOf(current) + STEPS[key]] ?? current;
      focus(next);
      select(answer.message.symbols[next]);
    }
  }

  function cell({ place, marks }: Cell, i: number): ReactNode {
    const text = marks ?? answer.best.letters[place];
    const verdict = verdicts.get(answer.message.symbols[place]);
    if (marks || !verdict) return <i key={i}>{text}</i>;
    const { symbol, isPinned, isSure } = verdict;
    const name = shownName(answer.message, symbol);
    const state = isPinned ? 'pinned' : isSure ? 'sure' : 'doubtful';
    return (
      <button
        key={i}
        data-place={place}
        className={state}
        tabIndex={place === current ? 0 : -1}
        aria-pressed={symbol === selected}
        onFocus={() => setCursor(place)}
        onClick={({ currentTarget }) => {
          // Safari does not focus a button that is clicked.
          currentTarget.focus();
          select(symbol === selected ? undefined : symbol);
        }}
        onKeyDown={(event) => type(event, symbol)}
      >
        <span>{name}</span>
        <small className="visually-hidden">is</small>
        <b>{text.toLowerCase()}</b>
        <small className="visually-hidden">({state})</small>
      </button>
    );
  }

  return (
    <>
      <div
        ref={sheet}
        className="worksheet mono"
        role="group"
        aria-label="Worksheet. Type a letter to pin it"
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
      {selected !== undefined && answer.message.names[selected] && (
        <LetterPicker
          answer={answer}
          symbol={selected}
          onChoose={(letter) => choose(selected, letter)}
          onClose={() => select(undefined)}
        />
      )}
    </>
  );
}
