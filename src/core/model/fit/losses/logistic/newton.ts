import { extent, sum } from '../../../../arrays';
import type { Progress } from '../../../../progress';
import { dot } from '../../../../vectors';
import { METHODS } from '../../penalties/methods';
import type { PenaltyMethod, QuadraticMinimizer } from '../../penalties/penalty';
import { evaluate, hessianOf, type Evaluation } from './deviance';
import { logOddsOf, type SparseRows } from './sparse-rows';

const MOST_STEPS = 60;
const MOST_HALVINGS = 30;
/** A step that promises more than this share of what the last one did shows that the Hessian is out of date. */
const SLOW = 0.02;
/** With separated classes, steps gain next to nothing and yet go on moving some row's log odds by about 1. */
const SEPARATED = { gain: 1e-7, logOdds: 0.1 };

/** Iteratively reweighted least squares, which is Newton's method. It keeps its Hessian from one λ to the next while that serves. */
export class Newton {
  private hessian: Float64Array | undefined;

  /** The penalty acts on each working variable times its `scale`. */
  constructor(
    private readonly rows: SparseRows,
    private readonly members: Int32Array,
    private readonly penalty: PenaltyMethod,
    private readonly scales: Float64Array,
  ) {}

  /** Ends when a step promises less than `tolerance`. Nothing if there is no minimum. */
  *solve(lambda: number, start: Float64Array, tolerance: number): Progress<Evaluation | undefined> {
    const { rows, members } = this;
    const { size, minimizer } = lambda === 0 ? METHODS.ridge : this.penalty;
    const strengths = this.scales.map((scale) => lambda * size(scale));
    const penaltyAt = (working: Float64Array): number =>
      sum(working.map((value, j) => strengths[j] * size(value)));
    let here = evaluate(rows, members, start);
    let minimize: QuadraticMinimizer | undefined =
      this.hessian && minimizer(this.hessian, strengths);
    for (let count = 0, lastGain = Infinity; count < MOST_STEPS; count++) {
      if (!minimize || lambda === 0)
        minimize = minimizer((this.hessian = hessianOf(rows, members, here)), strengths);
      const { working, gradient, deviance } = here;
      const target = minimize(gradient, working);
      const step = target.map((value, j) => value - working[j]);
      const objective = deviance + penaltyAt(working);
      const gain = penaltyAt(working) - penaltyAt(target) - dot(gradient, step);
      if (
        lambda === 0 &&
        gain < SEPARATED.gain &&
        Math.max(...extent(logOddsOf(rows, members, step)).map(Math.abs)) > SEPARATED.logOdds
      )
        return undefined;
      if (gain <= tolerance * Math.min(1, objective) + Number.EPSILON * objective)
        return { ...here, working: target, deviance: deviance + dot(gradient, step) };
      here = evaluate(rows, members, target);
      let halvings = 0;
      while (
        !(here.deviance + penaltyAt(here.working) <= objective * (1 + 1e-12)) &&
        ++halvings <= MOST_HALVINGS
      )
        here = evaluate(
          rows,
          members,
          working.map((value, j) => value + step[j] / 2 ** halvings),
        );
      if (halvings > 0 || gain > SLOW * lastGain) minimize = undefined;
      lastGain = gain;
      yield 0;
    }
    return lambda === 0 ? undefined : here;
  }
}
