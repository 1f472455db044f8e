import { range, sum } from '../../../../arrays';
import { dot } from '../../../../vectors';
import type { Rows } from '../../decompose/basis';
import { onesOf } from '../../decompose/indicators/split';
import type { Knot } from '../../penalties/lasso/homotopy';
import type { Solved } from '../../penalties/penalty';

interface Variable {
  values: ArrayLike<number>;
  power: number;
  /** Its term is `center + size × variable`. */
  center: number;
  size: number;
  /** The rows in which an indicator is 1. It is not centred, so a category costs one entry a row however many values it has. */
  ones?: number[];
}

/** The terms, intercept first, as the working variables that Newton's method moves, which are of like size. */
export class WorkingVariables {
  readonly list: Variable[];
  /** The penalty acts on each variable times this. */
  readonly scales: Float64Array;

  constructor(
    { predictors, response }: Rows,
    private readonly solved: Pick<Solved, 'scaling' | 'penalizeIntercept'>,
  ) {
    const { scaling, penalizeIntercept } = solved;
    const { means, shifts, deviations, divisors } = scaling;
    this.list = [{ values: response, power: 0, center: 0, size: 1 }];
    for (const predictor of predictors) {
      for (const k of range(predictor.degree)) {
        const j = this.list.length;
        // A penalized intercept must stay a variable of its own, so the shift is then given.
        const ones = penalizeIntercept && shifts[j] !== 0 ? undefined : onesOf(predictor);
        const center = ones ? 0 : penalizeIntercept ? shifts[j] : means[j];
        const size = ones ? 1 : Math.hypot(deviations[j], means[j] - center) || 1;
        this.list.push({ values: predictor.values, power: k + 1, center, size, ones });
      }
    }
    this.scales = Float64Array.from(this.list, ({ size }, j) =>
      j > 0 || penalizeIntercept ? divisors[j] / size : 0,
    );
  }

  /** In the variables that are penalized. */
  knotOf(lambda: number, working: Float64Array): Knot {
    const { divisors, shifts } = this.solved.scaling;
    const own = this.list.map(({ size }, j) => working[j] / size);
    own[0] -= sum(own.map((coefficient, j) => coefficient * this.list[j].center));
    const coefficients = own.map((value, j) => value * divisors[j]);
    coefficients[0] += dot(own, shifts);
    return { lambda, coefficients };
  }

  /** From coefficients in the data's own units. */
  workingOf(own: number[]): Float64Array {
    const working = Float64Array.from(own.map((value, j) => value * this.list[j].size));
    working[0] += sum(own.map((value, j) => value * this.list[j].center));
    return working;
  }
}
