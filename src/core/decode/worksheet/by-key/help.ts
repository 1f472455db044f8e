// Hints and checks: all that is ever told of a puzzle's key.
import { maxBy, range, sum } from '../../../arrays';
import { CIPHERS, type CipherId } from '../../ciphers';
import { attemptAt, canonicalIn, formOf, withKind, type KeyAttempt } from './attempt';

export interface KeyAnswer {
  cipher: CipherId;
  /** As people write it. */
  key: string;
}

type KeyCheck = { fault: 'kind' | 'size' } | { fault?: undefined; wrong: number[] };

/** The right filling that has most in common with the attempt, and the cells that differ from it. */
function compare({ cipher, key }: KeyAnswer, { cells, given }: KeyAttempt): [string[], number[]] {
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
export function checkKey(answer: KeyAnswer, attempt: KeyAttempt): KeyCheck {
  if (attempt.cipher !== answer.cipher) return { fault: 'kind' };
  if (attempt.size !== formOf(answer.cipher).read(answer.key).size) return { fault: 'size' };
  return { wrong: compare(answer, attempt)[1].filter((at) => attempt.cells[at]) };
}

/** The kind, then the size if keys differ in it, then one cell at a time. */
export function hintKey(
  answer: KeyAnswer,
  attempt: KeyAttempt | null,
  hintsTaken: number,
): { attempt: KeyAttempt; report: string } {
  const { cipher, key } = answer;
  const { sizes, read, isArrangement } = formOf(cipher);
  if (hintsTaken === 0) {
    const ofKind = attempt?.cipher === cipher ? attempt : withKind(attempt, cipher);
    return { attempt: ofKind, report: `The cipher is ${CIPHERS[cipher].name}.` };
  }
  const sized = attemptAt(cipher, read(key).size, attempt);
  if (hintsTaken === 1 && sizes)
    return { attempt: sized, report: `The number of ${sizes.unit} in the key is ${sized.size}.` };
  const [filling, [at]] = compare(answer, sized);
  if (at === undefined) return { attempt: sized, report: 'The key is whole.' };
  const cells = sized.cells.map((cell) => (isArrangement && cell === filling[at] ? '' : cell));
  return {
    attempt: { ...sized, cells: cells.with(at, filling[at]), given: [...sized.given, at] },
    report: `Part ${at + 1} of the key is ${filling[at]}.`,
  };
}
