import { range } from '../../../src/core/arrays';
import { english } from '../../support/english';
import type { Bench } from '../harness/bench';
import { median } from '../harness/measurement';
import { workers } from '../harness/workers';
import { longCiphertext } from '../texts/puzzles';
import { FORMS } from '../texts/samples';
import { loopsOf, timesOf } from '../texts/solved';

export default async function benchLongMessages(bench: Bench) {
  const whole = longCiphertext(await english(), 140_000);
  for (const [form, write] of Object.entries(FORMS)) {
    const lengths = [100_000, ...range(bench.sample(5)).map(() => 10_000)];
    const texts = lengths.map((length) => write(whole).slice(0, length));
    const [long, ...short] = await workers.map('solve', texts);
    const ms = median(timesOf(short));
    bench.judge(`${form}: 10,000 characters`, loopsOf(short), 'lower', { unit: 'loops' });
    bench.show(`${form}: the same`, ms, 'ms', ['≤', 1_000]);
    bench.show(`${form}: 100,000, against 10,000`, long.ms / ms, '×', ['≤', 10]);
  }
}
