import { lettersOf } from '../../support/context';
import type { Bench } from '../harness/bench';
import { share } from '../harness/measurement';

/** For each letter, whether it is right. Accents do not count. */
export function hits(text: string, truth: string) {
  const letters = lettersOf(text);
  return Array.from(lettersOf(truth), (letter, i) => letter === letters[i]);
}

export const exactShare = (marks: boolean[][]) => share(marks.map((row) => row.every(Boolean)));

export const wrongLetters = (marks: boolean[][]) =>
  share(marks.map((row) => row.filter((hit) => !hit).length / row.length));

/** The targets are the most wrong letters and the fewest exact answers, in per cent. */
export function judgeAccuracy(
  bench: Bench,
  name: string,
  marks: boolean[][],
  [wrong, exact]: number[] = [],
) {
  bench.judge(`${name}: wrong letters`, wrongLetters(marks), 'lower', { target: wrong });
  bench.judge(`${name}: solved exactly`, exactShare(marks), 'higher', { target: exact });
}
