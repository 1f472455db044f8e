import type { Progress } from '../../../../progress';
import { combination, dotBetween } from '../../decompose/matrix';
import { METHODS } from '../../penalties/methods';
import type { PenaltyMethod, QuadraticMinimizer } from '../../penalties/penalty';
import type { Chunk } from './chunks';
import { evaluate, largestMove, type Evaluation } from './deviance';
import { hessianOf } from './hessian';

const MOST_STEPS = 60;
const MOST_HALVINGS = 30;
/**
 * A step that promises more than these shares of what the last one did shows that the Hessian is out of
 * date: too much so to go on with, and to keep for the next λ.
 */
const SLOW = { now: 0.05, next: 0.01 };
/** With separated classes, steps gain next to nothing and yet go on moving some row's log odds by about 1. */
const SEPARATED = { gain: 1e-7, logOdds: 0.1 };

/** Iteratively reweighted least squares, which is Newton's method. It keeps its Hessian from one λ to the next while that serves. */
export class Newton {
  private hessian: Float64Array | undefined;

  /** The penalty acts on each working variable times its `scale`. */
  constructor(
    private readonly chunks: Chunk[],
    private readonly penalty: PenaltyMethod,
    private readonly scales: Float64Array,
  ) {}

  private strengthsAt(lambda: number): Float64Array {
    return this.scales.map((scale) => lambda * this.penalty.size(scale));
  }

  minimizerOf(hessian: Float64Array, lambda: number): QuadraticMinimizer {
    const { minimizer } = lambda === 0 ? METHODS.ridge : this.penalty;
    return minimizer(hessian, this.strengthsAt(lambda));
  }

  /**
   * Ends with a step that promises less than the share `tolerance` of the objective. A `guide` takes
   * the steps for as long as they shrink quickly, which spares a Hessian.
   */
  *solve(
    lambda: number,
    start: Float64Array,
    tolerance: number,
    guide?: QuadraticMinimizer,
  ): Progress<Evaluation & { isMinimum: boolean }> {
    const { chunks, hessian, penalty } = this;
    const strengths = this.strengthsAt(lambda);
    const penaltyAt = (working: Float64Array): number => {
      let total = 0;
      for (let j = 0; j < working.length; j++) total += strengths[j] * penalty.size(working[j]);
      return total;
    };
    let here = evaluate(chunks, start);
    let minimize = guide ?? (hessian && this.minimizerOf(hessian, lambda));
    for (let count = 0, lastGain = Infinity; count < MOST_STEPS; count++) {
      const { working, gradient, deviance } = here;
      const isFresh = !minimize;
      minimize ??= this.minimizerOf((this.hessian = hessianOf(chunks, working)), lambda);
      const target = minimize(gradient, working);
      const step = combination(target, -1, working);
      const change = dotBetween(step, gradient, 0, step.length);
      const objective = deviance + penaltyAt(working);
      const gain = objective - deviance - penaltyAt(target) - change;
      if (lambda === 0 && gain < SEPARATED.gain && largestMove(chunks, step) > SEPARATED.logOdds)
        break;
      // Only a fresh Hessian can tell a minimum from separation.
      if (gain <= tolerance * objective && (isFresh || lambda > 0)) {
        if (!isFresh && gain > SLOW.next * lastGain) this.hessian = undefined;
        return { ...here, working: target, deviance: deviance + change, isMinimum: true };
      }
      here = evaluate(chunks, target);
      let halvings = 0;
      while (
        !(here.deviance + penaltyAt(here.working) <= objective * (1 + 1e-12)) &&
        ++halvings <= MOST_HALVINGS
      )
        here = evaluate(chunks, combination(working, 2 ** -halvings, step));
      if (lambda === 0 || halvings > 0 || gain > SLOW.now * lastGain) minimize = undefined;
      lastGain = gain;
      yield 0;
    }
    return { ...here, isMinimum: false };
  }
}
