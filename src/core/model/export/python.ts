import { sourcesOf, MISSING_LEVEL, OTHER_LEVEL } from '../terms/term';
import { parseNumber } from '../table/columns/number';
import type { Predictor } from '../terms/predictor';
import type { Fit } from '../validation/fit';
import { solveAt } from '../fit/solve';
import type { ColumnLayout, Layout } from './layout';
import { literal } from './python-literal';
import { helpersFor, readingLines } from './python-reading';

/** Notes that a helper is needed, and gives a call to it. */
type Call = (helper: keyof ReturnType<typeof helpersFor>, ...args: string[]) => string;

function numbersOf({ kind, place, marks }: ColumnLayout, call: Call): string {
  if (kind === 'date') return call('days', `cells[${place}]`);
  const codes = marks.flatMap((mark) => parseNumber(mark)?.value ?? []);
  const gaps = codes.length > 0 ? `.replace(${literal(codes)}, np.nan)` : '';
  return call('number', `cells[${place}]`) + gaps;
}

/** Each cell's level, or a gap if it is none of `levels` and `rare`. */
function levelsOf(column: ColumnLayout, levels: string[], rare: string[], call: Call): string {
  const [own, pooled] = [levels, rare].map((some) =>
    some
      .filter((level) => level !== MISSING_LEVEL && level !== OTHER_LEVEL)
      .map((level) => (column.kind === 'number' && !Number.isNaN(+level) ? +level : level)),
  );
  const text = `cells[${column.place}]`;
  const values =
    column.kind === 'number'
      ? call('number', text)
      : column.hasMergedSpellings
        ? call('respell', text, literal([...own, ...pooled]))
        : text;
  return call('category', values, literal(own), ...(pooled.length > 0 ? [literal(pooled)] : []));
}

/** How a column is read, and the terms that are made of it once the rows are settled. */
function encode(
  column: ColumnLayout,
  predictors: Predictor[],
  call: Call,
): { read: string; terms: string[] } {
  const data = `data[${literal(column.name)}]`;
  const {
    levels: [baseline, ...levels] = [],
    pooled = [],
    fillsGaps,
    fill,
    isLog,
  } = sourcesOf(predictors[0].term)[0];
  if (baseline !== undefined) {
    const gap = pooled.includes(MISSING_LEVEL) ? OTHER_LEVEL : MISSING_LEVEL;
    return {
      read:
        levelsOf(column, [baseline, ...levels], pooled, call) +
        (fillsGaps ? `.fillna(${literal(gap)})` : ''),
      terms: [
        `*[(${literal(`${column.name}=`)} + level, ${data} == level) for level in ${literal(levels)}]`,
      ],
    };
  }
  const terms = predictors.map(({ name, degree, term }) => {
    if (term.kind === 'gap') return `(${literal(name)}, ${data}.isna())`;
    const filled = fill === undefined ? data : `${data}.fillna(${data}.median())`;
    const values = isLog ? `np.log(${filled})` : filled;
    return degree === 1
      ? `(${literal(name)}, ${values})`
      : `*[(${literal(name)} + f"^{k}" * (k > 1), ${values} ** k) for k in range(1, ${degree + 1})]`;
  });
  return { read: numbersOf(column, call), terms };
}

function estimator({ penalty, penalizeIntercept }: Fit, lambda: number): [string, string[]] {
  const options = penalizeIntercept ? ['fit_intercept=False'] : [];
  if (lambda === 0) return ['LinearRegression', options];
  const byPenalty: Record<Fit['penalty'], [string, string[]]> = {
    ridge: ['Ridge', [`alpha=${lambda}`, 'solver="svd"', ...options]],
    lasso: [
      'Lasso',
      [`alpha=${lambda} / (2 * len(y))`, 'tol=1e-12', 'max_iter=1_000_000', ...options],
    ],
  };
  return byPenalty[penalty];
}

function fittingLines(fit: Fit, lambda: number, model: string): string[] {
  const { standardize, penalizeIntercept } = fit.choice;
  const { sse } = solveAt(fit, fit.sample.predictors, lambda);
  const rounding = (1e-10 * fit.totalSumOfSquares || 1e-10).toPrecision(1);
  return [
    ...(standardize
      ? ['scaler = StandardScaler().fit(X.values)', 'Z = scaler.transform(X.values)']
      : ['Z = X.values']),
    ...(penalizeIntercept
      ? ['Z = np.column_stack([np.ones(len(Z)), Z])  # so that the intercept is penalized too']
      : []),
    `model = ${model}.fit(Z, y)`,
    `intercept, slopes = ${penalizeIntercept ? 'model.coef_[0], model.coef_[1:]' : 'model.intercept_, model.coef_'}`,
    ...(standardize
      ? [
          "slopes = slopes / scaler.scale_  # back in the data's own units",
          'intercept -= slopes @ scaler.mean_',
        ]
      : []),
    '',
    'for name, value in [("(intercept)", intercept), *zip(X.columns, slopes)]:',
    '    print(name, float(value), sep="\\t")',
    '',
    'sse = ((y - model.predict(Z)) ** 2).sum()',
    `if len(y) != ${fit.rows} or not np.isclose(sse, ${sse}, rtol=1e-6, atol=${rounding}):`,
    `    warnings.warn("This is not the fit that Ridgewalk made of ${fit.rows} rows. Check how the cells were read.")`,
  ];
}

/** A script that makes the same fit of the same file, and warns if it has not. */
export function pythonScript(fit: Fit, lambda: number, layout: Layout, file: string): string {
  const helpers = helpersFor(layout.format);
  const called = new Set<string>();
  const call: Call = (helper, ...args) => {
    called.add(helpers[helper]);
    return `${helper}(${args.join(', ')})`;
  };
  const [response, ...others] = layout.columns;
  const { levels, isLog } = fit.outcome;
  const own = `data[${literal(response.name)}]`;
  const y = levels
    ? `(${own} == ${literal(levels[1])}).astype(float)`
    : isLog
      ? `np.log(${own})`
      : own;
  const columns = [
    {
      name: response.name,
      read: levels ? levelsOf(response, levels, [], call) : numbersOf(response, call),
      terms: [],
    },
    ...others.flatMap((column) => {
      const made = fit.sample.predictors.filter(
        ({ term }) => sourcesOf(term)[0].column === column.name,
      );
      return made.length > 0 ? { name: column.name, ...encode(column, made, call) } : [];
    }),
  ];
  const [name, options] = estimator(fit, lambda);
  return [
    'import warnings',
    'import numpy as np',
    'import pandas as pd',
    `from sklearn.linear_model import ${name}`,
    ...(fit.choice.standardize ? ['from sklearn.preprocessing import StandardScaler'] : []),
    '',
    `FILE = ${literal(file)}`,
    '',
    ...[...called].flatMap((helper) => [helper, '']),
    ...readingLines(layout),
    'data = pd.DataFrame({',
    ...columns.map((column) => `    ${literal(column.name)}: ${column.read},`),
    `}).dropna(${fit.choice.missing === 'fill' ? `subset=${literal([response.name])}` : ''})`,
    '',
    `y = ${y}`,
    'names, terms = zip(',
    ...columns.flatMap(({ terms }) => terms.map((term) => `    ${term},`)),
    ')',
    'X = pd.concat(terms, axis=1).astype(float).set_axis(list(names), axis=1)',
    '',
    ...fittingLines(fit, lambda, `${name}(${options.join(', ')})`),
  ].join('\n');
}
