import { range } from '../../arrays';
import { CIPHER_IDS, CIPHERS, type CipherId } from '../ciphers';
import type { KeyForm } from '../ciphers/key-form';
import { valueOf, type Filling, type Sheet } from './sheet';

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

export interface KeyAnswer {
  cipher: CipherId;
  /** As people write it. */
  key: string;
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
  const { rows, columns, cells: count = rows * columns } = form.grid(size);
  const values = form.values(size);
  const kept = earlier && formOf(earlier.cipher).sizes?.unit === form.sizes?.unit ? earlier : null;
  const cells = range(count).map((at) => kept?.cells[at] ?? '');
  return {
    cipher,
    size,
    cells: cells.map((cell) => (values.includes(cell) ? cell : '')),
    given: [],
  };
}

/** The same key under another kind, at its usual size or else the nearest that it offers. */
export function withKind(attempt: KeyAttempt | null, cipher: CipherId): KeyAttempt {
  const { sizes, read } = formOf(cipher);
  const size = sizes
    ? Math.min(sizes.most, Math.max(sizes.least, sizes.usual ?? attempt?.size ?? FIRST_SIZE))
    : read(CIPHERS[cipher].exampleKey).size;
  return attemptAt(cipher, size, attempt);
}

export const cellName = (at: number): string => `Part ${at + 1}`;

const fillingOf = (cells: string[]): Filling =>
  new Map(cells.flatMap((value, at) => (value ? [[cellName(at), value]] : [])));

/** A cell for each part of the key. It has answers only if the attempt's kind and size are right. */
export function sheetOfKey({ cipher, size, cells, given }: KeyAttempt, answer?: KeyAnswer): Sheet {
  const { values, isArrangement, arrangementOf, canonical, read } = formOf(cipher);
  const right = answer?.cipher === cipher ? read(answer.key) : undefined;
  return {
    cells: new Map(cells.map((_, at) => [cellName(at), 1])),
    filling: fillingOf(cells),
    given: new Set(given.map(cellName)),
    values: values(size),
    isOneToOne: isArrangement,
    groups: arrangementOf && new Map(cells.map((_, at) => [cellName(at), arrangementOf(at)])),
    canonical: (typed) => canonical?.(typed.toUpperCase()) ?? typed.toUpperCase(),
    answers: right?.size === size ? right.fillings.map(fillingOf) : [],
    doubtful: new Set(),
  };
}

/** Writes values into cells. A value that a cell cannot hold empties it. */
export function withCells(attempt: KeyAttempt, written: Filling): KeyAttempt {
  const sheet = sheetOfKey(attempt);
  const valueAt = (old: string, at: number): string =>
    valueOf(sheet, written.get(cellName(at)) ?? old) ?? '';
  return { ...attempt, cells: attempt.cells.map(valueAt) };
}
