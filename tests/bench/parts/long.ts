import { english } from '../../support/english';
import { SECOND_RELEASE } from '../../support/release-builds';
import { COMMAND } from '../../support/server';
import type { Bench } from '../harness/bench';
import { solveLines } from '../harness/command';
import { median, ratio } from '../harness/measurement';
import { longCiphertext } from '../texts/puzzles';
import { FORMS } from '../texts/samples';

const ROUNDS = [10_000, 10_000, 10_000];

export default async function benchLongMessages(bench: Bench) {
  const whole = longCiphertext(await english(), 140_000);
  const release = bench.release(SECOND_RELEASE);
  for (const [form, write] of Object.entries(FORMS)) {
    const timesOf = (command: string, lengths: number[]) => {
      const texts = lengths.map((length) => write(whole).slice(0, length));
      return solveLines(command, texts).map(({ ms }) => ms);
    };
    const times = timesOf(COMMAND, [...ROUNDS, ...bench.size([100_000], [])]);
    const [short, long] = [times.slice(0, ROUNDS.length), times[ROUNDS.length]];
    bench.show(`${form}: 10,000 characters`, median(short), 'ms', ['≤', 1_000]);
    if (release)
      bench.judge(
        `${form}: the same, against ${release.commit}`,
        ratio(short, timesOf(release.command, ROUNDS)),
        'lower',
      );
    if (long) bench.show(`${form}: 100,000, against 10,000`, long / median(short), '×', ['≤', 10]);
  }
}
