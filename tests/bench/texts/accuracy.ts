import { lettersOf } from '../../support/context';
import type { Bench } from '../harness/bench';
import { share } from '../harness/measurement';
import { workers } from '../harness/workers';

/** For each letter, whether it is right. Accents do not count. */
export function hits(text: string, truth: string) {
  const letters = lettersOf(text);
  return Array.from(lettersOf(truth), (letter, i) => letter === letters[i]);
}

export function wrongShare({ answer, plaintext }) {
  const marks = hits(answer.plaintext, plaintext);
  return marks.filter((hit) => !hit).length / marks.length;
}

export const isExact = (result) => wrongShare(result) === 0;

export function judgeAccuracy(bench: Bench, name: string, results) {
  bench.judge(`${name}: solved exactly`, share(results.map(isExact)), 'higher');
  bench.judge(`${name}: wrong letters`, share(results.map(wrongShare)), 'lower');
}

export function judgeMisleading(bench: Bench, name: string, results) {
  const isMisleading = results.map(
    (result) => result.answer.plausibility === 'good' && wrongShare(result) > 0.1,
  );
  bench.judge(`${name}: good, and over a tenth wrong`, share(isMisleading), 'lower', { target: 0 });
}

/** For undamaged texts, each under one key. */
export function judgeCuts(bench: Bench, name: string, results) {
  const isCut = results.map(({ answer }) => answer.parts !== undefined);
  bench.judge(`${name}: cut into parts`, share(isCut), 'lower', { target: 1 });
}

/** Marks each miss that is the search's fault, and not the model's. */
export async function withSearchErrors(results) {
  const misses = results.filter((result) => !isExact(result));
  const verdicts = await workers.map('isSearchError', misses);
  const bySearch = new Set(misses.filter((_, i) => verdicts[i]));
  return results.map((result) => ({ ...result, isSearchError: bySearch.has(result) }));
}

/** Both kinds of miss, as shares of all the texts. `target` is for search errors. */
export function judgeMisses(bench: Bench, name: string, results, target?: number) {
  const bySearch = results.map(({ isSearchError }) => isSearchError);
  const byModel = results.map((result) => !isExact(result) && !result.isSearchError);
  bench.judge(`${name}: search errors`, share(bySearch), 'lower', { target });
  bench.show(`${name}: model errors`, share(byModel).value, '%');
}

export const mostSearchErrors = (band: string) => (parseInt(band) < 32 ? 5 : 1);
