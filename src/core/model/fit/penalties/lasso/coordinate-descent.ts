import type { QuadraticMinimizer } from '../penalty';

const MOST_SWEEPS = 1_000;
/** Sweeps end once one gains less than this share of what the first did. Newton's next step takes up the rest. */
const TOLERANCE = 1e-6;

/** Minimizes over one variable at a time, by soft thresholding (Friedman, Hastie and Tibshirani, 2010). */
export const coordinateDescent =
  (hessian: Float64Array, strengths: Float64Array): QuadraticMinimizer =>
  (gradient, from) => {
    const size = from.length;
    const [x, slope] = [from.slice(), gradient.slice()];
    for (let sweep = 0, first = 0; sweep < MOST_SWEEPS; sweep++) {
      let gain = 0;
      for (let j = 0; j < size; j++) {
        const curvature = hessian[j * size + j];
        const pull = curvature * x[j] - slope[j];
        const next =
          Math.abs(pull) > strengths[j] && curvature > 0
            ? (pull - Math.sign(pull) * strengths[j]) / curvature
            : 0;
        const change = next - x[j];
        if (change === 0) continue;
        x[j] = next;
        gain += curvature * change * change;
        for (let k = 0; k < size; k++) slope[k] += change * hessian[j * size + k];
      }
      first ||= gain;
      if (gain <= TOLERANCE * first) break;
    }
    return x;
  };
