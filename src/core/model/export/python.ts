import type { Design } from '../terms/design';
import type { ModelChoice } from '../terms/model-choice';
import { SPLINE, tableLines, termLines } from './python-terms';

/** A class of scikit-learn, with its arguments. */
function estimator({ penalty, loss }: ModelChoice, lambda: number): [string, string[]] {
  const isLasso = penalty === 'lasso' && lambda > 0;
  if (loss === 'logistic' && isLasso)
    return [
      'LogisticRegression',
      [
        `C=2 / ${lambda}`,
        '**LASSO',
        'solver="saga"',
        'tol=1e-10',
        'max_iter=100_000',
        'random_state=0',
      ],
    ];
  if (loss === 'logistic')
    return [
      'LogisticRegression',
      [
        `C=${lambda > 0 ? `1 / ${lambda}` : 'np.inf'}`,
        'solver="newton-cholesky"',
        'tol=1e-12',
        'max_iter=1_000',
      ],
    ];
  if (isLasso)
    return ['Lasso', [`alpha=${lambda} / (2 * len(y))`, 'tol=1e-12', 'max_iter=1_000_000']];
  return lambda > 0 ? ['Ridge', [`alpha=${lambda}`, 'solver="svd"']] : ['LinearRegression', []];
}

/** A script that holds the table and makes the same fit, so that it cannot read the file in another way. */
export function pythonScript(design: Design, choice: ModelChoice, lambda: number): string {
  const { standardize, penalizeIntercept } = choice;
  const [name, options] = estimator(choice, lambda);
  const namesLasso = options.includes('**LASSO');
  return [
    'import io',
    'import numpy as np',
    'import pandas as pd',
    `from sklearn.linear_model import ${name}`,
    'from sklearn.preprocessing import StandardScaler',
    '',
    ...tableLines(design),
    '',
    ...(design.predictors.some(({ addition }) => addition) ? [SPLINE] : []),
    ...termLines(design),
    '',
    `scaler = StandardScaler(with_mean=${standardize || !penalizeIntercept ? 'True' : 'False'}, with_std=${standardize ? 'True' : 'False'}).fit(X.values)`,
    'Z = scaler.transform(X.values)',
    ...(penalizeIntercept
      ? ['Z = np.column_stack([np.ones(len(Z)), Z])  # so that the intercept is penalized too']
      : []),
    ...(namesLasso
      ? [
          '# Older versions of scikit-learn ask for the lasso by name.',
          'LASSO = {"penalty": "l1"} if LogisticRegression().l1_ratio is None else {"l1_ratio": 1}',
        ]
      : []),
    `model = ${name}(${[...options, ...(penalizeIntercept ? ['fit_intercept=False'] : [])].join(', ')}).fit(Z, y)`,
    'slopes = model.coef_.ravel()',
    `intercept, slopes = ${penalizeIntercept ? 'slopes[0], slopes[1:]' : 'np.ravel(model.intercept_)[0], slopes'}`,
    "# Back in the data's own units.",
    ...(standardize ? ['slopes = slopes / scaler.scale_'] : []),
    ...(standardize || !penalizeIntercept ? ['intercept -= slopes @ scaler.mean_'] : []),
    '',
    'for name, value in [("(intercept)", intercept), *zip(X.columns, slopes)]:',
    '    print(name, float(value), sep="\\t")',
  ].join('\n');
}
