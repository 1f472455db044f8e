import { lossOf } from '../fit/losses';
import type { CsvRows } from '../../text/csv';
import type { Fit } from '../validation/fit';
import { solveAt } from '../fit/solve';

/** A row for each term. What holds for the whole fit is repeated, so that the file stays one table. */
export function coefficientsCsv(fit: Fit, lambda: number): CsvRows {
  const { sample, scaling, choice } = fit;
  const [penalized, ols] = [lambda, 0].map((at) => solveAt(fit, sample.predictors, at));
  const errors = lossOf(fit).standardErrors(fit, sample.predictors);
  const sources = sample.predictors.flatMap(({ term, degree }) =>
    Array.from({ length: degree }, () => (term.kind === 'product' ? undefined : term.source)),
  );
  const additions = sample.predictors.flatMap(({ addition, degree }) =>
    Array.from({ length: degree }, () => addition),
  );
  const yesOrNo = (is: boolean): string => (is ? 'yes' : 'no');
  const records = ['Intercept', ...fit.terms].map((term, i) => ({
    term,
    [fit.penalty]: penalized.coefficients[i],
    ols: ols.hasConverged ? ols.coefficients[i] : '',
    ols_standard_error: errors?.[i] ?? '',
    baseline: sources[i - 1]?.levels?.[0] ?? '',
    gaps_filled_with: sources[i - 1]?.fill ?? '',
    term_mean: i === 0 ? '' : scaling.means[i],
    term_sd: i === 0 ? '' : scaling.deviations[i],
    response: fit.outcome.label,
    penalty: fit.penalty,
    lambda,
    rows: fit.rows,
    standardized: yesOrNo(choice.standardize),
    intercept_penalized: yesOrNo(choice.penalizeIntercept),
    loss: fit.loss,
    ...(choice.additions?.length && { addition: additions[i - 1] ?? '' }),
  }));
  return [Object.keys(records[0]), ...records.map((record) => Object.values(record))];
}
