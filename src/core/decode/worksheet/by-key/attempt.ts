import { range } from '../../../arrays';
import { CIPHER_IDS, CIPHERS, type CipherId } from '../../ciphers';
import type { KeyForm } from '../../ciphers/key-form';

/** A key that a person is working out. */
export interface KeyAttempt {
  /** The kind that is being tried. */
  cipher: CipherId;
  size: number;
  /** As typed. Empty where nothing is. */
  cells: string[];
  /** The cells that hints have filled. */
  given: number[];
}

export const KINDS_WITH_KEY_FORM = CIPHER_IDS.filter((id) => CIPHERS[id].keyForm);
const FIRST_SIZE = 3;

export function formOf(cipher: CipherId): KeyForm {
  const { keyForm, name } = CIPHERS[cipher];
  if (!keyForm) throw new Error(`${name} is worked on letter by letter.`);
  return keyForm;
}

/** Keeps as much of an earlier attempt as fits the kind and the size. */
export function attemptAt(cipher: CipherId, size: number, earlier?: KeyAttempt | null): KeyAttempt {
  if (earlier?.cipher === cipher && earlier.size === size) return earlier;
  const form = formOf(cipher);
  const { rows, columns } = form.grid(size);
  const values = form.values(size);
  const kept = earlier && formOf(earlier.cipher).sizes?.unit === form.sizes?.unit ? earlier : null;
  const cells = range(rows * columns).map((at) => kept?.cells[at] ?? '');
  return {
    cipher,
    size,
    cells: cells.map((cell) => (values.includes(cell) ? cell : '')),
    given: [],
  };
}

/** The same key under another kind, at the nearest size that this offers. */
export function withKind(attempt: KeyAttempt | null, cipher: CipherId): KeyAttempt {
  const { sizes, read } = formOf(cipher);
  const size = sizes
    ? Math.min(sizes.most, Math.max(sizes.least, attempt?.size ?? FIRST_SIZE))
    : read(CIPHERS[cipher].exampleKey).size;
  return attemptAt(cipher, size, attempt);
}

export const canonicalIn = (form: KeyForm, value: string): string =>
  value && (form.canonical?.(value) ?? value);

/** Leaves the attempt as it is if the cell cannot hold the value. */
export function withCell(attempt: KeyAttempt, at: number, typed: string): KeyAttempt {
  const form = formOf(attempt.cipher);
  const values = ['', ...form.values(attempt.size)];
  const upper = typed.toUpperCase();
  const value = values.includes(upper) ? upper : canonicalIn(form, upper);
  if (!values.includes(value) || attempt.given.includes(at) || attempt.cells[at] === value)
    return attempt;
  return { ...attempt, cells: attempt.cells.with(at, value) };
}

/** The nearest cell before or after this one that no hint has filled. */
export function freeCell({ cells, given }: KeyAttempt, from: number, step: number): number | null {
  for (let at = from + step; at >= 0 && at < cells.length; at += step)
    if (!given.includes(at)) return at;
  return null;
}

export const withExchange = (attempt: KeyAttempt, a: number, b: number): KeyAttempt => ({
  ...attempt,
  cells: attempt.cells.with(a, attempt.cells[b]).with(b, attempt.cells[a]),
});

export const unusedValues = ({ cipher, size, cells }: KeyAttempt): string[] =>
  formOf(cipher)
    .values(size)
    .filter((value) => !cells.includes(value));

/** Puts the unused values of an arrangement in its empty cells, in order. */
export function withRestFilled(attempt: KeyAttempt): KeyAttempt {
  const unused = unusedValues(attempt);
  return { ...attempt, cells: attempt.cells.map((cell) => cell || (unused.shift() ?? '')) };
}

/** The cells of an arrangement whose value is in another cell too. */
export const repeatedCells = ({ cipher, cells }: KeyAttempt): number[] =>
  range(formOf(cipher).isArrangement ? cells.length : 0).filter(
    (at) => cells[at] && cells.indexOf(cells[at]) !== cells.lastIndexOf(cells[at]),
  );

/** Spreads what was typed or pasted over the cells from `from` on, and says which cell is next. */
export function withTyped(attempt: KeyAttempt, from: number, text: string): [KeyAttempt, number] {
  if (text === '') return [withCell(attempt, from, ''), from];
  const form = formOf(attempt.cipher);
  const values = form.values(attempt.size);
  const isValue = (typed: string): boolean => values.includes(canonicalIn(form, typed));
  const parts = (text.toUpperCase().match(/\d+|[A-Z]/g) ?? [])
    .flatMap((part) => (isValue(part) ? [part] : [...part]))
    .filter(isValue)
    .slice(0, attempt.cells.length - from);
  const last = parts.at(-1);
  if (!last) return [attempt, from];
  // A 1 may be the start of 12.
  const mayGoOn = text.endsWith(last) && values.some((one) => one !== last && one.startsWith(last));
  return [
    parts.reduce((typed, part, i) => withCell(typed, from + i, part), attempt),
    Math.min(attempt.cells.length - 1, from + parts.length - (mayGoOn ? 1 : 0)),
  ];
}
