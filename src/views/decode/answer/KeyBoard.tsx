import type { KeyboardEvent, ReactNode } from 'react';
import { letterCode } from '../../../core/language/alphabet';
import { shownName } from '../../../core/message/message';
import type { Answer } from '../../../core/solver/answer';
import { reveal } from '../../../ui/reveal';
import { pin, useSolver } from './solver-store';

const select = (selected: number | undefined): void => useSolver.setState({ selected });

function choose(answer: Answer, symbol: number, letter: string | undefined): void {
  if (!pin(answer, symbol, letter)) return;
  select(undefined);
  document.getElementById(`symbol-${symbol}`)?.focus();
}

function LetterPicker({ answer, symbol }: { answer: Answer; symbol: number }): ReactNode {
  const verdict = answer.symbols.find((candidate) => candidate.symbol === symbol);
  const name = shownName(answer.message, symbol);
  return (
    <div
      ref={reveal}
      className="row card picker"
      role="group"
      aria-label={`Pin ${name} to a letter`}
    >
      <p>
        Pin <b className="mono">{name}</b> to
      </p>
      {Array.from(answer.message.alphabet, (letter) => (
        <button
          key={letter}
          className={letter === verdict?.letter ? 'primary mono' : 'mono'}
          onClick={() => choose(answer, symbol, letter)}
        >
          {letter}
        </button>
      ))}
      {verdict?.isPinned && (
        <button onClick={() => choose(answer, symbol, undefined)}>Unpin</button>
      )}
      <button onClick={() => select(undefined)}>Close</button>
    </div>
  );
}

export function KeyBoard({ answer }: { answer: Answer }): ReactNode {
  const selected = useSolver((solver) => solver.selected);
  function type({ key, ctrlKey, metaKey, altKey }: KeyboardEvent, symbol: number): void {
    if (ctrlKey || metaKey || altKey) return;
    if (letterCode(key, answer.message.alphabet) >= 0) choose(answer, symbol, key.toLowerCase());
    else if (key === 'Backspace' || key === 'Delete') choose(answer, symbol, undefined);
    else if (key === 'Escape') select(undefined);
  }
  return (
    <>
      <div className="keys" role="group" aria-label="Key. Type a letter to pin it">
        {answer.symbols.map(({ symbol, letter, isPinned, isSure }) => {
          const name = shownName(answer.message, symbol);
          const state = isPinned ? 'pinned' : isSure ? 'sure' : 'doubtful';
          return (
            <button
              key={symbol}
              id={`symbol-${symbol}`}
              className={`mono ${state}`}
              aria-expanded={symbol === selected}
              onClick={() => select(symbol === selected ? undefined : symbol)}
              onKeyDown={(event) => type(event, symbol)}
            >
              <span>{name}</span>
              <i className="visually-hidden">is</i>
              <b>{letter}</b>
              <i className="visually-hidden">({state})</i>
            </button>
          );
        })}
      </div>
      {selected !== undefined && <LetterPicker answer={answer} symbol={selected} />}
    </>
  );
}
