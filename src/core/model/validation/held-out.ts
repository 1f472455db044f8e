import { range, sum, valuesAt } from '../../arrays';
import { cached } from '../../cached';
import { between } from '../fit/penalties/lasso/homotopy';
import { leaveOneOutResiduals } from '../fit/penalties/ridge/leave-one-out';
import { evaluate } from '../fit/predict';
import { toCoefficients } from '../fit/solution';
import { inWorkingBasis } from '../fit/working-basis';
import { inOwnUnits, type Outcome } from '../terms/encoding/response';
import { classification, type Classification } from './classification';
import { varianceOf, type Path, type Validated } from './path';

interface Figures {
  /** The typical error: the root of the mean squared error. */
  rmse: number;
  /** Below zero if the mean predicts better. Null if the response is constant. */
  r2: number | null;
}

/** How well rows are predicted by a fit that has not seen them, in the response's own units. */
export interface HeldOut extends Figures, Partial<Classification> {
  logLoss?: number;
  /** For a logged response, the same on the scale that is fitted. */
  logScale?: Figures;
}

/** Exact at the path's own λs. Between them, it follows the line that the plot draws. */
export function errorAt({ path }: Path, lambda: number): number {
  const above = path.findIndex((point) => point.lambda >= lambda);
  if (above <= 1) return path[above < 0 ? path.length - 1 : above].error;
  const [a, b] = [path[above - 1], path[above]];
  return (
    a.error + (b.error - a.error) * (Math.log(lambda / a.lambda) / Math.log(b.lambda / a.lambda))
  );
}

/** The sample's rows and predictors, fold by fold. */
const testsOf = cached(({ sample, folds, blockOf }: Validated) =>
  folds.map(({ test, own }) => {
    const rows = range(blockOf.length).filter((row) => blockOf[row] === test);
    return {
      rows,
      predictors:
        own?.predictors ??
        sample.predictors.map((one) => ({ ...one, values: valuesAt(one.values, rows) })),
    };
  }),
);

/** For each row of the sample, on the scale that is fitted. NaN for one that no fold predicts. */
export function heldOutPredictions(fit: Validated, lambda: number): Float64Array {
  const { sample, folds, scaling } = fit;
  if (folds.length === 0)
    return leaveOneOutResiduals(sample, fit, lambda).map(
      (residual, row) => sample.response[row] - residual,
    );
  const predictions = sample.response.map(() => NaN);
  testsOf(fit).forEach(({ rows, predictors }, i) => {
    const { own, knots, share } = folds[i];
    const coefficients = toCoefficients(own?.scaling ?? scaling, between(knots, share * lambda));
    evaluate(predictors, inWorkingBasis(predictors, coefficients), rows.length).forEach(
      (value, at) => (predictions[rows[at]] = value),
    );
  });
  return predictions;
}

const figures = (error: number, variance: number): Figures => ({
  rmse: Math.sqrt(error),
  r2: variance > 0 ? 1 - error / variance : null,
});

type WithOutcome = Validated & { outcome: Outcome };

/** The sample's responses and held-out predictions, in the response's own units. */
export function inOwnUnitsAt(fit: WithOutcome, lambda: number): [Float64Array, Float64Array] {
  const { outcome, sample } = fit;
  return [
    outcome.isLog ? sample.response.map(Math.exp) : sample.response,
    heldOutPredictions(fit, lambda).map((fitted) => inOwnUnits(outcome, fitted)),
  ];
}

/** What is not the fitted loss itself comes from the fit's sample. */
export function heldOutAt(fit: WithOutcome, lambda: number): HeldOut {
  const { isLog, isLogOdds } = fit.outcome;
  const asFitted = figures(errorAt(fit, lambda), fit.variance);
  if (!isLog && !isLogOdds) return asFitted;
  const [all, predictions] = inOwnUnitsAt(fit, lambda);
  const [actual, predicted] = [all, predictions].map((values) =>
    values.filter((_, row) => !Number.isNaN(predictions[row])),
  );
  const own = figures(
    sum(actual.map((value, row) => (value - predicted[row]) ** 2)) / actual.length,
    varianceOf(actual),
  );
  return isLog
    ? { ...own, logScale: asFitted }
    : { ...own, logLoss: errorAt(fit, lambda), ...classification(actual, predicted) };
}
