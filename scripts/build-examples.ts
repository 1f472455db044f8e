// Builds public/data. Needs Debian's python3-sklearn and python3-statsmodels.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import Papa from 'papaparse';
import { DEFAULT_DRAW, simulateCurve } from '../src/core/model/examples/noisy-curve';
import { readFromNpm } from './npm-package';

const PYTHON = '/usr/lib/python3/dist-packages';

function diabetes(): unknown[] {
  const read = (name: string): number[][] =>
    gunzipSync(readFileSync(`${PYTHON}/sklearn/datasets/data/${name}.csv.gz`))
      .toString()
      .trim()
      .split('\n')
      .map((line) => line.trim().split(/\s+/).map(Number));
  const targets = read('diabetes_target');
  const names = ['age', 'sex', 'bmi', 'bp', 'tc', 'ldl', 'hdl', 'tch', 'ltg', 'glu', 'progression'];
  return [names, ...read('diabetes_data_raw').map((row, i) => [...row, ...targets[i]])];
}

function longley(): unknown[] {
  const csv = readFileSync(`${PYTHON}/statsmodels/datasets/longley/longley.csv`, 'utf8');
  return Papa.parse<string[]>(csv.trim()).data.map(([_rowNumber, ...cells]) => cells);
}

const [penguins, vegaCatalog] = readFromNpm('vega-datasets@3.3.1', [
  'data/penguins.json',
  'datapackage.json',
]);
const tables = {
  diabetes: diabetes(),
  longley: longley(),
  penguins: JSON.parse(penguins),
};
mkdirSync('public/data', { recursive: true });
for (const [name, rows] of Object.entries(tables)) {
  writeFileSync(`public/data/${name}.csv`, `${Papa.unparse(rows, { newline: '\n' })}\n`);
}
writeFileSync('public/data/curve.csv', simulateCurve(DEFAULT_DRAW));

const { sources, licenses } = JSON.parse(vegaCatalog).resources.find(({ path }: { path: string }) =>
  path.endsWith('penguins.json'),
);
const titles = (items: { title: string }[]): string => items.map(({ title }) => title).join('; ');
const sklearn = readFileSync('/usr/share/doc/python3-sklearn/copyright', 'utf8');
const credits = `diabetes.csv: Efron, Hastie, Johnstone and Tibshirani (2004), "Least Angle Regression".
From Debian's python3-sklearn, whose licence follows below.

longley.csv: J. W. Longley (1967). From Debian's python3-statsmodels. Public domain.

penguins.csv: Gorman, Williams and Fraser (2014). From the npm package vega-datasets.
Sources: ${titles(sources)}. Licence: ${titles(licenses)}.

curve.csv: simulated, under this project's licence.

=== python3-sklearn (Debian) ===

${sklearn}`;
writeFileSync('public/data/LICENSES.txt', credits);
