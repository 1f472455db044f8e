import { range, sum } from '../../../../src/core/arrays';
import { createRandom } from '../../../../src/core/random';
import type { Bench } from '../../harness/bench';
import { runCommand, runRefused } from '../../harness/command';
import { withFiles, type Save } from '../../harness/folder';
import { median, peakMemory, ratio, ratioTo } from '../../harness/measurement';
import { python } from '../../harness/python';
import { inTurns } from '../../harness/timing';

const random = createRandom(1, 'table');
const uniform = () => Math.round(1e6 * random()) / 1e4;

/** A CSV whose last column, `y`, is the sum of the others and some noise. */
function csv(rows: number, predictors: number, cell: () => number | '' = uniform) {
  const columns = range(predictors);
  const row = () => {
    const cells = columns.map(() => cell());
    return `${cells},${(sum(cells.map(Number)) + uniform()).toFixed(4)}`;
  };
  return [`${columns.map((j) => `x${j}`)},y`, ...range(rows).map(row)].join('\n');
}

const fit = (file: string, ...flags: string[]) => ['fit', file, '--y', 'y', ...flags];

function benchManyTerms(bench: Bench, save: Save) {
  const file = save('terms.csv', csv(2_000, 50));
  const args = fit(file, '--degree', '12', '--standardize', '--lambda', '1', '--json');
  const runs = range(3).map(() => runCommand(args));
  const times = runs.map((run) => run.ms);
  const ms = median(times);
  const name = '2,000 × 50 at degree 12';
  bench.show(`${name}: the whole command`, ms, 'ms');
  const [svd, heldOut] = python('tests/bench/processes/ridge-svd.py', file);
  bench.judge(`${name}: against SVD ridge`, ratioTo(times, svd.ms), 'lower', { target: 10 });
  bench.show(`${name}: against RidgeCV (${Math.round(heldOut.ms)} ms)`, ms / heldOut.ms, '×');
  const error = Math.abs(JSON.parse(runs[0].stdout).sse / svd.sse - 1);
  bench.show(`${name}: digits of the SSE that agree`, Math.min(16, -Math.log10(error)), 'digits', [
    '≥',
    10,
  ]);
}

/** The baseline is a fit of four full columns in a file of the same size, which is nearly all reading. */
function benchAgainstReading(
  bench: Bench,
  save: Save,
  name: string,
  text: string,
  run: (file: string) => { ms: number },
) {
  const rowLength = csv(1_000, 3).length / 1_000;
  const plain = save('plain.csv', csv(Math.ceil(text.length / rowLength), 3));
  const file = save('wide.csv', text);
  const [ours, reading] = inTurns(
    3,
    () => run(file).ms,
    () => runCommand(fit(plain)).ms,
  );
  bench.show(name, median(ours), 'ms');
  bench.judge(`${name}: against reading`, ratio(ours, reading), 'lower', { target: 3 });
}

function benchPrediction(bench: Bench, save: Save) {
  const rows = 1_000_000;
  const args = fit(save('seen.csv', csv(1_000, 5)), '--predict', save('unseen.csv', csv(rows, 5)));
  const { stdout, megabytes } = runCommand(args);
  const printed = stdout.trimEnd().split('\n').length - 1;
  if (printed !== rows) throw new Error(`Of ${rows} rows to predict, ${printed} came back.`);
  bench.judge('Predicting a million rows of 6 columns: memory', peakMemory(megabytes), 'lower', {
    unit: 'MB',
    target: 500,
  });
}

export default function benchLargeTables(bench: Bench) {
  return withFiles((save) => {
    benchManyTerms(bench, save);
    const sparse = csv(20_000, 150, () => (random() < 0.05 ? uniform() : ''));
    benchAgainstReading(bench, save, '20,000 × 150, 95% empty', sparse, (file) =>
      runCommand(fit(file)),
    );
    benchAgainstReading(bench, save, 'Refusing 20,000 columns', csv(20, 20_000), (file) =>
      runRefused(fit(file), /\b200\b/),
    );
    benchPrediction(bench, save);
  });
}
