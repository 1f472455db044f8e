import { extent, range, type Extent } from '../../core/arrays';
import { Evaluator } from '../../core/model/curve/formula/evaluator';
import { dot, type Vector } from '../../core/vectors';
import { padded } from '../../ui/plot/axis';
import type { CurveResult } from '../../worker/jobs/curve';

const GRID = 400;
/** Standard errors to each side. */
const BAND = 2;

/** With one predictor, the curve over it. With several, the observed values against the fitted ones. */
export interface Drawing {
  isCurve: boolean;
  /** Where each row is drawn across. */
  across: Float64Array;
  domain: Extent;
  /** Observed less fitted, unweighted. */
  residuals: Float64Array;
  grid: Float64Array;
  /** The formula on the grid, or at the rows if it has several predictors. */
  at(values: Vector): Float64Array;
  band?: [low: Float64Array, high: Float64Array];
}

export function drawingOf({ problem, fit }: CurveResult): Drawing {
  const { equation, columns, response, weights } = problem;
  const residuals = fit.residuals.map((residual, i) => -residual / weights[i]);
  const isCurve = columns.size === 1;
  const across = isCurve ? [...columns.values()][0] : response.map((y, i) => y - residuals[i]);
  const [low, high] = extent(across);
  // Even steps, and the rows' own places, so that doses spread over decades are drawn truly.
  const steps = range(GRID + 1).map((i) => low + ((high - low) * i) / GRID);
  const grid = Float64Array.from([...steps, ...(across.length <= GRID ? across : [])]).sort();
  const evaluator = isCurve
    ? new Evaluator(
        equation.right,
        equation.parameters,
        new Map([[equation.predictors[0], grid]]),
        grid.length,
      )
    : new Evaluator(equation.right, equation.parameters, columns, response.length);
  const at = (values: Vector): Float64Array => evaluator.values(values).slice();
  const drawing = { isCurve, across, domain: padded([low, high], 0.02), residuals, grid, at };
  if (!isCurve || !(fit.noise > 0)) return drawing;
  const best = at(fit.values);
  const slopes = evaluator.jacobian();
  const errors = best.map((_, i) => {
    const slope = slopes.map((column) => column[i]);
    return BAND * Math.hypot(...fit.directions.map((direction) => dot(direction, slope)));
  });
  return {
    ...drawing,
    band: [best.map((y, i) => y - errors[i]), best.map((y, i) => y + errors[i])],
  };
}
