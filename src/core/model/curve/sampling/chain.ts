// Random-walk Metropolis on a formula's parameters, with flat priors within the bounds.
import { range, sum } from '../../../arrays';
import { triangleOf } from '../../../optimize/least-squares/triangle';
import { metropolisStep, type Walker } from '../../../optimize/metropolis';
import { createRandom, randomNormal, type Random } from '../../../random';
import { along, dot, type Vector } from '../../../vectors';
import { absoluteLoss } from '../absolute';
import type { CurveFit } from '../fit';
import { isFixed, type CurveProblem } from '../problem';
import { squaresOf } from '../squares';
import { uncertaintyAt } from '../uncertainty';

export const CHAINS = 4;
/** For each free parameter. After each window the proposal takes the shape of the points that it visited. */
const WARM_UP = [100, 200, 400];
const STEPS_PER_DRAW = 3;
const BEST_ACCEPTANCE = 0.28;
/** Chains start so many standard errors apart, so that their agreement means something. */
const DISPERSION = 3;

/** An unknown noise has the prior 1/σ, and is integrated out. The absolute loss takes it as Laplace's. */
function logPosteriorOf(problem: CurveProblem): (x: Vector) => number {
  const { bounds, loss, hasKnownErrors, response } = problem;
  const squares = squaresOf(problem);
  return (x) => {
    if (x.some((value, j) => value < bounds[j][0] || value > bounds[j][1])) return -Infinity;
    const residuals = squares.residuals(x);
    const total = loss === 'squared' ? dot(residuals, residuals) : absoluteLoss(residuals);
    if (!Number.isFinite(total)) return -Infinity;
    if (hasKnownErrors) return loss === 'squared' ? -total / 2 : -Math.SQRT2 * total;
    return (loss === 'squared' ? -0.5 : -1) * response.length * Math.log(total);
  };
}

class ParameterWalker implements Walker {
  score: number;
  private trial = { x: [] as Vector, score: 0 };

  constructor(
    public x: Vector,
    /** A root of the proposal's covariance, which `scale` multiplies. */
    public directions: Vector[],
    public scale: number,
    private readonly logPosterior: (x: Vector) => number,
    private readonly random: Random,
  ) {
    this.score = logPosterior(x);
  }

  propose(): number {
    const x = this.directions.reduce(
      (point, way) => along(point, this.scale * randomNormal(this.random), way),
      this.x,
    );
    this.trial = { x, score: this.logPosterior(x) };
    return this.trial.score - this.score;
  }

  commit(): void {
    ({ x: this.x, score: this.score } = this.trial);
  }

  revert(): void {
    this.trial = { x: this.x, score: this.score };
  }
}

/** A root of the points' covariance. */
function spreadOf(points: Vector[]): Vector[] {
  const columns = points[0].map((first, j) => {
    const column = Float64Array.from(points, (point) => point[j] - first);
    const mean = sum(column) / column.length;
    return column.map((value) => (value - mean) / Math.sqrt(column.length));
  });
  const { upper } = triangleOf(columns, new Float64Array(points.length));
  return upper.flatMap((own, i) => (own[i] > 0 ? [upper.map((column) => column[i] ?? 0)] : []));
}

/** Why the parameters cannot be sampled, if they cannot. */
export function whyNotSampled({ reason, sse, noise }: CurveFit): string | undefined {
  if (reason === 'undetermined')
    return 'No intervals are given: the data do not determine every parameter, so the chains would wander for ever. Fix or bound those parameters.';
  return sse > 0 && noise > 0
    ? undefined
    : 'No intervals are given: the curve meets every point, so the noise is unknown.';
}

/** Yields nothing at each step of the warm-up, and then draws without end. The last chain starts from a rival fit, if there is one. */
export function* chainOf(
  problem: CurveProblem,
  fit: CurveFit,
  index: number,
): Generator<Vector | undefined, never, void> {
  const [random, logPosterior] = [createRandom(index + 1, 'parameters'), logPosteriorOf(problem)];
  const center = (index === CHAINS - 1 && fit.rival) || fit.values;
  // A parameter that sits on a bound can still move away from it.
  const bounds = problem.bounds.map((own): typeof own =>
    isFixed(own) ? own : [-Infinity, Infinity],
  );
  const { directions } = uncertaintyAt({ ...problem, bounds }, center);
  const { length } = directions;
  const walker = new ParameterWalker(center, directions, DISPERSION, logPosterior, random);
  while (!(walker.propose() > -20 * length)) walker.scale *= 0.8;
  walker.commit();
  for (const [window, steps] of [...WARM_UP, WARM_UP[0]].entries()) {
    const points: Vector[] = [];
    walker.scale = 2.38 / Math.sqrt(length);
    for (const step of range(steps * length)) {
      const isAccepted = metropolisStep(walker, 1, random);
      walker.scale *= Math.exp((Number(isAccepted) - BEST_ACCEPTANCE) / Math.sqrt(step + 10));
      points.push(walker.x);
      yield undefined;
    }
    const spread = window > 0 && window < WARM_UP.length ? spreadOf(points) : [];
    if (spread.length === length) walker.directions = spread;
  }
  for (;;) {
    for (let step = 0; step < STEPS_PER_DRAW * length; step++) metropolisStep(walker, 1, random);
    yield walker.x;
  }
}
