import { range } from '../../../src/core/arrays';
import { SECOND_RELEASE } from '../../support/release-builds';
import { COMMAND } from '../../support/server';
import { keepAnswers } from '../harness/answers';
import type { Bench } from '../harness/bench';
import { solveInTurns } from '../harness/command';
import { median, ratio } from '../harness/measurement';

/** Timed texts are solved anew in each run, so `--sample` may lower their number but not raise it. */
export const atMost = (bench: Bench, full: number, quick: number) =>
  Math.min(full, bench.sample(full, quick));

const timesOf = (answers) => answers.map(({ ms }) => ms);

export function judgeTimes(bench: Bench, name: string, texts: string[], target: number) {
  const release = bench.release(SECOND_RELEASE);
  if (!release) return;
  const commands = [COMMAND, release.command];
  const answers = solveInTurns(commands, texts);
  for (const [i, command] of commands.entries()) keepAnswers(command, texts, answers[i]);
  const [ours, theirs] = answers.map(timesOf);
  bench.judge(`${name}: time against ${release.commit}`, ratio(ours, theirs), 'lower', { target });
  bench.show(`  the median of ${texts.length}`, median(ours), 'ms');
  bench.show(`  the slowest`, Math.max(...ours), 'ms', ['≤', 3_000]);
}

/** The first few of each list, dealt out in turn so that every batch has some of each. */
export const dealt = (lists, count: number) =>
  range(count).flatMap((i) => lists.flatMap((list) => list[i]?.text ?? []));
