import { dirname } from 'node:path';
import type { Bench } from '../../harness/bench';
import { bundled } from '../../harness/bundled';
import { withFiles } from '../../harness/folder';
import { fixed, mean, ratioTo } from '../../harness/measurement';
import { python } from '../../harness/python';

const [TIMED, LONGER] = ['5,000 × 15', '20,000 × 15'];

/** Curves and products beside gradient boosting, on a quarter of each table that neither has seen. */
export default async function benchShape(bench: Bench) {
  const shapeAlone = await bundled('shape-alone');
  await withFiles((save) => {
    const peers = python('tests/bench/processes/shape-tables.py', dirname(save('empty', '')));
    const results = peers.map(({ name, files, ...peer }) => ({
      name,
      peer,
      ...shapeAlone(...files, name === TIMED ? '3' : '1'),
    }));
    for (const { name, peer, linear, chosen, additions, ms } of results) {
      const figures = [linear, chosen, peer.r2].map((r2) => r2.toFixed(3)).join(', ');
      bench.show(
        `${name}: R² straight, chosen and boosted ${figures}; ${additions.length} additions`,
        ms,
        'ms',
      );
    }
    // The tables that only vary in size would count one function four times.
    const scored = results.filter(({ name }) => !name.includes('×'));
    const shortfall = mean(scored.map(({ peer, chosen }) => peer.r2 - chosen));
    bench.judge('mean R² below boosting', fixed(shortfall, 0.002), 'lower', { target: 0.02 });
    const worst = Math.max(...results.map(({ linear, chosen }) => linear - chosen));
    bench.judge('worst R² below the straight fit', fixed(worst, 0.002), 'lower', { target: 0.04 });
    const [timed, longer] = [TIMED, LONGER].map((size) =>
      results.find(({ name }) => name === size),
    );
    bench.judge(`${TIMED}: time against boosting`, ratioTo(timed.times, timed.peer.ms), 'lower', {
      target: 3,
    });
    bench.judge(
      'time for 4 times the rows',
      ratioTo(
        timed.times.map(() => longer.ms),
        timed.ms,
      ),
      'lower',
      { target: 4 },
    );
  });
}
