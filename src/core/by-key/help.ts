// Hints and checks: all that is ever told of a puzzle's key.
import { maxBy, range, sum } from '../arrays';
import { attemptAt, canonicalIn, formOf, withKind, type KeyAttempt } from './attempt';
import type { KeyPuzzle } from './reading';

type Answer = Pick<KeyPuzzle, 'cipher' | 'key'>;

/** How much hints have told before they come to the key's parts. */
export const TOLD = ['nothing', 'kind', 'size'] as const;
export type Told = (typeof TOLD)[number];

export type KeyCheck = { fault: 'kind' | 'size' } | { fault?: undefined; wrong: number[] };

/** The right filling that has most in common with the attempt, and the cells that differ from it. */
function compare({ cipher, key }: Answer, { cells, given }: KeyAttempt): [string[], number[]] {
  const form = formOf(cipher);
  const differing = (filling: string[]): number[] =>
    range(cells.length).filter(
      (at) => canonicalIn(form, cells[at]) !== canonicalIn(form, filling[at]),
    );
  const distance = (filling: string[]): number =>
    sum(differing(filling).map((at) => (given.includes(at) ? cells.length : 1)));
  const nearest = maxBy(form.read(key).fillings, (filling) => -distance(filling));
  return [nearest, differing(nearest)];
}

/** Names the first thing that is wrong. An empty cell is not wrong. */
export function checkKey(answer: Answer, attempt: KeyAttempt): KeyCheck {
  if (attempt.cipher !== answer.cipher) return { fault: 'kind' };
  if (attempt.size !== formOf(answer.cipher).read(answer.key).size) return { fault: 'size' };
  return { wrong: compare(answer, attempt)[1].filter((at) => attempt.cells[at]) };
}

/** The kind, then the size, then one cell at a time. */
export function hintKey(
  answer: Answer,
  attempt: KeyAttempt | undefined,
  told: Told,
): { attempt: KeyAttempt; told: Told } {
  const { cipher, key } = answer;
  const { sizes, read, isArrangement } = formOf(cipher);
  if (told === 'nothing') {
    const ofKind = attempt?.cipher === cipher ? attempt : withKind(attempt, cipher);
    return { attempt: ofKind, told: sizes ? 'kind' : 'size' };
  }
  const sized = attemptAt(cipher, read(key).size, attempt);
  if (told === 'kind') return { attempt: sized, told: 'size' };
  const [filling, [at]] = compare(answer, sized);
  if (at === undefined) return { attempt: sized, told };
  const cells = sized.cells.map((cell) => (isArrangement && cell === filling[at] ? '' : cell));
  return {
    attempt: { ...sized, cells: cells.with(at, filling[at]), given: [...sized.given, at] },
    told,
  };
}
