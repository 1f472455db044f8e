import { maxBy } from '../../../src/core/arrays';
import { lettersOf } from '../../support/context';
import { COMMAND } from '../../support/server';
import { answersOf } from '../harness/answers';
import type { Bench } from '../harness/bench';
import type { Direction } from '../harness/compare';
import { share } from '../harness/measurement';
import { isSearchError } from './misses';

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

/** Each puzzle with today's `answer`, and the `earlier` ones by release. */
export async function solvedBeside(bench: Bench, commits: string[], puzzles) {
  const texts = puzzles.map(({ text }) => text);
  const ours = await answersOf(COMMAND, texts);
  const theirs = [];
  for (const { commit, command } of commits.flatMap((each) => bench.release(each) ?? []))
    theirs.push([commit, await answersOf(command, texts)]);
  return puzzles.map((puzzle, i) => ({
    ...puzzle,
    answer: ours[i],
    earlier: Object.fromEntries(theirs.map(([commit, answers]) => [commit, answers[i]])),
  }));
}

/** The target is the better release's share, compared text by text. */
export function judgeBeside(bench: Bench, name: string, results, outcomeOf, better: Direction) {
  const sign = better === 'higher' ? 1 : -1;
  const ours = share(results.map(outcomeOf));
  const releases = Object.keys(results[0].earlier).map((commit) => ({
    commit,
    theirs: share(
      results.map((result) => outcomeOf({ ...result, answer: result.earlier[commit] })),
    ),
  }));
  const best = releases.length > 0 ? maxBy(releases, ({ theirs }) => sign * theirs.value) : {};
  bench.judge(name, ours, better, { target: best.theirs });
  for (const { commit, theirs } of releases) {
    const gains = ours.outcomes.map((outcome, i) => sign * (outcome - theirs.outcomes[i]));
    const [won, lost] = [1, -1].map((side) => gains.filter((gain) => side * gain > 0).length);
    bench.show(
      `  ${commit}: of ${gains.length} texts, ${won} won and ${lost} lost`,
      theirs.value,
      '%',
    );
  }
}

export function judgeAccuracy(bench: Bench, name: string, results) {
  judgeBeside(bench, `${name}: wrong letters`, results, wrongShare, 'lower');
  judgeBeside(bench, `${name}: solved exactly`, results, isExact, 'higher');
}

/** Both kinds of miss, as shares of all the texts. `target` is for search errors. */
export async function judgeMisses(bench: Bench, name: string, results, target?: number) {
  const bySearch = [];
  for (const result of results) bySearch.push(!isExact(result) && (await isSearchError(result)));
  const byModel = results.map((result, i) => !isExact(result) && !bySearch[i]);
  bench.judge(`${name}: search errors`, share(bySearch), 'lower', { target });
  bench.show(`${name}: model errors`, share(byModel).value, '%');
}

export const mostSearchErrors = (band: string) => (parseInt(band) < 32 ? 5 : 1);
