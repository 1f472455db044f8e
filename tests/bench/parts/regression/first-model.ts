import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import Papa from 'papaparse';
import { range, sum } from '../../../../src/core/arrays';
import { createRandom, shuffle } from '../../../../src/core/random';
import { COMMAND } from '../../../support/server';
import type { Bench } from '../../harness/bench';
import { withFiles } from '../../harness/folder';
import { mean } from '../../harness/measurement';
import { python } from '../../harness/python';

/** `levels` has each category's number of values, of which the later ones are rarer. */
const SIMULATED = {
  'a small table': { rows: 80, numbers: 3, levels: [3, 5], gaps: 0.1 },
  'few gaps': { rows: 1_000, numbers: 5, levels: [2, 4, 8], gaps: 0.02 },
  'many gaps': { rows: 1_000, numbers: 8, levels: [4, 6], gaps: 0.4 },
  'rare values': { rows: 400, numbers: 3, levels: [60, 5], gaps: 0.1 },
  'more values than terms': { rows: 5_000, numbers: 4, levels: [300, 20], gaps: 0.1 },
};
const UNSEEN_ROWS = 2_000;

/** The first number goes missing more often where it is large, so that its gaps tell something. */
function simulate({ rows, numbers, levels, gaps }, seed: number) {
  const random = createRandom(seed, 'first model');
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const slopes = range(numbers).map(normal);
  const effects = levels.map((count) => range(count).map(normal));
  const all = range(rows + UNSEEN_ROWS).map((row) => {
    const xs = slopes.map(normal);
    const codes = levels.map((count) => Math.floor(count * random() ** 3));
    const y = sum([...xs.map((x, j) => x * slopes[j]), ...codes.map((c, j) => effects[j][c])]);
    const chance = (x, j) => (j > 0 ? gaps : x > 0 ? 2 * gaps : 0);
    return Object.fromEntries([
      ['id', `R${row}`],
      ...xs.map((x, j) => [`x${j}`, random() < chance(x, j) ? '' : (x * 10 ** j).toFixed(4)]),
      ...codes.map((code, j) => [`group ${j}`, random() < gaps ? '' : `kind ${code}`]),
      ['y', (y + normal()).toFixed(4)],
    ]);
  });
  return { response: 'y', train: all.slice(0, rows), test: all.slice(rows) };
}

function penguins(seed: number) {
  const response = 'Body Mass (g)';
  const { data } = Papa.parse(readFileSync('public/data/penguins.csv', 'utf8'), { header: true });
  const weighed = data.filter((row) => Number(row[response]) > 0);
  const all = shuffle(createRandom(seed, 'penguins'), weighed);
  return { response, train: all.slice(100), test: all.slice(0, 100) };
}

function rSquared({ test, response }, predictions: number[]) {
  const ys = test.map((row) => Number(row[response]));
  const center = mean(ys);
  return (
    1 - sum(ys.map((y, i) => (y - predictions[i]) ** 2)) / sum(ys.map((y) => (y - center) ** 2))
  );
}

function coverage({ test, response }, intervals: (number[] | null)[]) {
  const isInside = (y, bounds) => bounds !== null && bounds[0] <= y && y <= bounds[1];
  return mean(test.map((row, i) => Number(isInside(Number(row[response]), intervals[i]))));
}

async function fitAndPredict([train, test, response]: string[]) {
  const args = ['fit', train, '--y', response, '--auto', '--predict', test, '--interval', '0.9'];
  const { stdout } = await promisify(execFile)(process.execPath, [COMMAND, ...args, '--json']);
  return JSON.parse(stdout);
}

export default function benchFirstModel(bench: Bench) {
  const seeds = range(bench.sample(5));
  const kinds = [
    ['the penguins', penguins] as const,
    ...Object.entries(SIMULATED).map(
      ([name, shape]) => [name, (seed) => simulate(shape, seed)] as const,
    ),
  ];
  return withFiles(async (save) => {
    for (const [name, make] of kinds) {
      const splits = seeds.map(make);
      const files = splits.map((split, i) => {
        const [train, test] = ['train', 'test'].map((part) =>
          save(`${part}${i}.csv`, Papa.unparse(split[part])),
        );
        return [train, test, split.response];
      });
      const answers = await Promise.all(files.map(fitAndPredict));
      const ours = answers.map(({ predictions }) => predictions);
      const scores = (all) => all.map((predictions, i) => rSquared(splits[i], predictions));
      const unpredicted = ours.flat().filter((value) => value === null).length;
      bench.show(`--auto on ${name}: R² on unseen rows`, sum(scores(ours)) / seeds.length);
      bench.show(`--auto on ${name}: rows with no prediction`, unpredicted, '', ['≤', 0]);
      const covered = 100 * mean(splits.map((split, i) => coverage(split, answers[i].intervals)));
      bench.show(
        `--auto on ${name}: inside 90% intervals`,
        covered,
        '%',
        covered < 90 ? ['≥', 87] : ['≤', 93],
      );
      const theirs = scores(python('tests/bench/processes/first-model.py', ...files.flat()));
      const worst = Math.max(...scores(ours).map((score, i) => theirs[i] - score));
      bench.show(`--auto on ${name}: most behind RidgeCV`, worst, '', ['≤', 0.02]);
    }
  });
}
