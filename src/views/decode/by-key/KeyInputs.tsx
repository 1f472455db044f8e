import { useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import {
  formOf,
  freeCell,
  repeatedCells,
  withCell,
  withExchange,
  withRestFilled,
  withTyped,
  type KeyAttempt,
} from '../../../core/decode/worksheet/by-key/attempt';

interface Props {
  attempt: KeyAttempt;
  wrong: number[];
  onChange(attempt: KeyAttempt): void;
  onUndo(): void;
}

/** The key, one text box for each of its parts. */
export function KeyInputs({ attempt, wrong, onChange, onUndo }: Props): ReactNode {
  const { cipher, size, cells, given } = attempt;
  const { grid, values, isArrangement } = formOf(cipher);
  const { rows, columns } = grid(size);
  const boxes = useRef<(HTMLInputElement | null)[]>([]);
  const [lastFocused, setLastFocused] = useState(0);
  const current = Math.min(lastFocused, cells.length - 1);
  const repeated = repeatedCells(attempt);
  const isNumeric = /\d/.test(values(size)[0]);

  function goTo(at: number): void {
    boxes.current[at]?.focus();
    boxes.current[at]?.select();
  }
  const partner = (step: number): number | null =>
    given.includes(current) ? null : freeCell(attempt, current, step);
  function move(step: number): number {
    const other = partner(step);
    if (other === null) return current;
    onChange(withExchange(attempt, current, other));
    setLastFocused(other);
    return other;
  }

  function type(at: number, box: HTMLInputElement): void {
    const [typed, next] = withTyped(attempt, at, box.value);
    onChange(typed);
    if (next !== at) goTo(given.includes(next) ? (freeCell(typed, next, 1) ?? next) : next);
    // The last box keeps the focus, and its next letter must replace this one.
    else if (!values(size).some((value) => value !== box.value && value.startsWith(box.value)))
      queueMicrotask(() => box.select());
  }

  function onKeyDown(event: KeyboardEvent, at: number): void {
    const steps: Record<string, number> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ...(rows > 1 && { ArrowUp: -columns, ArrowDown: columns }),
    };
    const step = steps[event.key];
    const isCommand = event.ctrlKey || event.metaKey;
    if (isCommand && !event.shiftKey && event.key.toLowerCase() === 'z') onUndo();
    else if (isCommand || event.altKey) return;
    else if (step) goTo(event.shiftKey ? move(step) : at + step);
    else if (event.key === 'Backspace' && (!cells[at] || given.includes(at))) {
      const before = freeCell(attempt, at, -1) ?? at;
      onChange(withCell(attempt, before, ''));
      goTo(before);
    } else return;
    event.preventDefault();
  }

  const noteOn = (at: number): string =>
    given.includes(at)
      ? 'given'
      : wrong.includes(at)
        ? 'wrong'
        : repeated.includes(at)
          ? 'repeated'
          : '';
  return (
    <div className="key-inputs">
      <div
        role="group"
        aria-label="Your key"
        className="mono"
        style={
          rows > 1
            ? { display: 'grid', gridTemplateColumns: `repeat(${columns}, auto)` }
            : undefined
        }
      >
        {cells.map((cell, at) => (
          <input
            key={at}
            ref={(box) => void (boxes.current[at] = box)}
            type="text"
            inputMode={isNumeric ? 'numeric' : 'text'}
            autoComplete="off"
            autoCorrect="off"
            autoCapitalize="characters"
            spellCheck={false}
            aria-label={`Part ${at + 1} of the key${noteOn(at) && `, ${noteOn(at)}`}`}
            aria-invalid={wrong.includes(at)}
            className={`${noteOn(at)} ${isArrangement && at === current ? 'current' : ''}`}
            tabIndex={at === current ? 0 : -1}
            value={cell}
            onFocus={() => setLastFocused(at)}
            onClick={() => goTo(at)}
            onChange={({ target }) => type(at, target)}
            onKeyDown={(event) => onKeyDown(event, at)}
          />
        ))}
      </div>
      {isArrangement && (
        <div>
          <button disabled={partner(-1) === null} onClick={() => move(-1)}>
            Move left
          </button>
          <button disabled={partner(1) === null} onClick={() => move(1)}>
            Move right
          </button>
          <button disabled={cells.every(Boolean)} onClick={() => onChange(withRestFilled(attempt))}>
            Fill the rest
          </button>
        </div>
      )}
    </div>
  );
}
