import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { hasPythonPackages, PYTHON } from '../../../scripts/python';
import { range } from '../../../src/core/arrays';
import { toCsv } from '../../../src/core/text/csv';
import { createRandom } from '../../../src/core/random';
import { completeChoice } from '../../../src/core/model/terms/auto/choice';
import { coefficientsCsv } from '../../../src/core/model/export/coefficients-csv';
import { buildDesign } from '../../../src/core/model/terms/design';
import { fitDesign } from '../../../src/core/model/validation/fit';
import { finish } from '../../../src/core/progress';
import { pythonScript } from '../../../src/core/model/export/python';
import { solveAt } from '../../../src/core/model/fit/solve';
import { expectClose } from '../../support/expect';
import { CASE_FOLDER } from '../../support/table-cases';
import { fitOf, tableOf } from '../../support/tables';

test('the coefficients’ CSV records how they were made', () => {
  const table = tableOf('x,g,y\n1,a,2\n2,b,4\n3,a,5\n4,b,4\n5,a,5');
  const fit = fitOf(table, { predictors: ['x', 'g'], standardize: true, as: [['y', 'log']] });
  const [header, , ...rows] = coefficientsCsv(fit, 2);
  const [x, g] = rows.map((row) => Object.fromEntries(header.map((name, i) => [name, row[i]])));
  expect(header.slice(0, 3)).toEqual(['term', 'ridge', 'ols']);
  expectClose([x.term_mean, x.term_sd], [3, Math.SQRT2], 1e-12);
  expect(g).toMatchObject({
    term: 'g=b',
    baseline: 'a',
    response: 'log(y)',
    penalty: 'ridge',
    lambda: 2,
    rows: 5,
    standardized: 'yes',
  });
});

/** One process runs every script, as the imports take most of the time. */
const RUNNER = `
import contextlib, io, json, sys, warnings
results = []
for script in json.load(sys.stdin):
    scope, printed = {}, io.StringIO()
    with warnings.catch_warnings(record=True) as caught, contextlib.redirect_stdout(printed):
        exec(script, scope)
    results.append({"lines": printed.getvalue().splitlines(), "warnings": [str(w.message) for w in caught if w.category is UserWarning]})
print(json.dumps(results))`;

const random = createRandom(1, 'export');
const pick = (items) => items[Math.floor(random() * items.length)];
const MESSY = toCsv([
  ['age', 'income', 'region', 'grade', 'smoker', 'y'],
  ...range(120).map((i) => {
    const [age, income] = [20 + Math.floor(50 * random()), Math.round(1e3 + 9e3 * random())];
    const region = i < 4 ? `rare ${i}` : pick(['EU', 'EU', 'NA', 'Asia', 'asia ', '']);
    const y = i === 9 ? '' : (age + income / 200 + 30 * random()).toFixed(2);
    const written = i % 9 === 0 ? '' : i === 7 ? -99 : age;
    return [
      written,
      `$${income.toLocaleString('en-US')}`,
      region,
      pick([1, 2, 10]),
      pick(['yes', 'no']),
      y,
    ];
  }),
]);
const NAMES = ['a"); raise SystemExit(3) #', "{1/0}'''\\", '__import__("os")', 'größe \u202e😀'];
const ODD = toCsv([
  [...NAMES, 'y'],
  ...range(30).map(() => [random(), random(), pick(NAMES), random(), random()]),
]);
const saved = (name) => readFileSync(`${CASE_FOLDER}/${name}`);
/** The files that are not in UTF-8, by the name of their case. */
const ENCODINGS = {
  'windows-1250.csv': 'windows-1250',
  'shift-jis.csv': 'shift_jis',
  'pounds read as Ł': 'windows-1250',
};
const tableFor = (name, file) => tableOf(file, { encoding: ENCODINGS[name] });
const lastColumn = (name) => ({
  auto: true,
  response: tableFor(name, saved(name)).columns.findLast(({ kind }) => kind === 'number').name,
});

const CASES = [
  ['dropped rows', MESSY, { predictors: ['age', 'income', 'region'] }, 0],
  ['fills and pools', MESSY, { auto: true, na: ['-99'], omit: [20] }, 3],
  [
    'logarithms and numbers as categories',
    MESSY,
    {
      auto: true,
      as: [
        ['y', 'log'],
        ['income', 'log'],
        ['grade', 'category'],
      ],
    },
    3,
  ],
  ['a response of two values', MESSY, { auto: true, response: 'smoker' }, 3],
  [
    'the same with no penalty',
    MESSY,
    { auto: true, response: 'smoker', predictors: ['age', 'y'] },
    0,
  ],
  ['the same under the lasso', MESSY, { auto: true, response: 'smoker', penalty: 'lasso' }, 4],
  [
    'curves and products',
    MESSY,
    {
      auto: true,
      additions: [
        [{ column: 'age', isCurved: true }],
        [{ column: 'income', isCurved: true }, { column: 'smoker' }],
        [{ column: 'age' }, { column: 'income' }],
      ],
    },
    2,
  ],
  [
    'Markdown, dotted dates and TRUE',
    '| day | ok | y |\n|---|---|---|\n| 13.01.2024 | TRUE | 1 |\n| 15.02.2024 | FALSE | 3 |\n| 20.03.2024 | TRUE | 4 |\n| 21.05.2024 | FALSE | 9 |',
    { predictors: ['day', 'ok'] },
    0,
  ],
  ['the lasso', MESSY, { auto: true, penalty: 'lasso' }, 150],
  [
    'powers and a penalized intercept',
    MESSY,
    { degree: 3, standardize: true, penalizeIntercept: true },
    2,
  ],
  ['pounds read as Ł', Buffer.from('price,y\n£1.5,2\n£2.25,5\n£4,6\n£7,9', 'latin1'), {}, 0],
  ['names that look like code', ODD, { predictors: NAMES }, 1],
  ...[
    'windows-1250.csv',
    'shift-jis.csv',
    'dates-day-first.csv',
    'dates-footnote.csv',
    'unlabelled-total.csv',
    'thousands-padded.csv',
    'statistics-flags.tsv',
    'write-table.tsv',
    'commented-header.txt',
  ].map((name) => [name, saved(name), lastColumn(name), 1]),
];

describe('the Python script', () => {
  let made, results;
  const isAbsent = !hasPythonPackages();
  beforeAll(() => {
    if (isAbsent) return;
    made = CASES.map(([name, file, wishes, lambda]) => {
      const table = tableFor(name, file);
      const { choice } = completeChoice(table, { response: 'y', ...wishes });
      const design = buildDesign(table, choice);
      const fit = finish(fitDesign(design, choice, [lambda]));
      return { fit, lambda, script: pythonScript(design, choice, lambda) };
    });
    const input = JSON.stringify(made.map(({ script }) => script));
    const run = spawnSync(PYTHON, ['-c', RUNNER], { input, encoding: 'utf8' });
    expect(run.status, run.stderr).toBe(0);
    results = JSON.parse(run.stdout);
  }, 60_000);
  const ABSENT = `Skipped: ${PYTHON} with pandas and scikit-learn is absent. PYTHON names another.`;

  test.for(CASES.map(([name], i) => [name, i]))('makes the same fit: %s', ([, i], { skip }) => {
    skip(isAbsent, ABSENT);
    const [{ fit, lambda }, { lines, warnings }] = [made[i], results[i]];
    const printed = lines.map((line) => line.split('\t'));
    expect(warnings).toEqual([]);
    expect(printed.map(([name]) => name)).toEqual(['(intercept)', ...fit.terms]);
    expectClose(
      printed.map(([, value]) => Number(value)),
      solveAt(fit, fit.sample.predictors, lambda).coefficients,
      1e-6,
    );
  });
});
