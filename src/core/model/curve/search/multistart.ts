import { range } from '../../../arrays';
import { stage, type Progress } from '../../../progress';
import { createRandom, randomIndex } from '../../../random';
import { dot, type Vector } from '../../../vectors';
import { patternIn } from '../pattern';
import type { CurveProblem } from '../problem';
import { descend, type Descent } from '../squares';
import { drawerOf } from './draw';
import { projectionOf } from './projection';

/** Each round screens its draws by their sum of squares, and descends from the best few and from some at random. */
const ROUND = { draws: 150, best: 4, others: 2, iterations: 40, tolerance: 1e-8 };
/** For each nonlinear parameter. It goes past the fewest while the best fit is unconfirmed, or leaves a pattern. */
const ROUNDS = { fewest: 1, most: 12 };
/** A wave too fast for the rows must fit so many times better than any other to be believed. */
const ALIAS_HANDICAP = 3;
const CONFIRMATIONS = 4;

/** Sums of squares that differ by no more than descent and rounding leave. */
export const isAsGood = (
  sse: number,
  least: number,
  { response, weights }: CurveProblem,
): boolean =>
  sse <=
  least * (1 + 1e-6) + 1e-26 * response.reduce((total, y, i) => total + (y * weights[i]) ** 2, 0);

/** The ends of descents from many starts, best first. The first round uses what starts the user gave. */
export function* multistart(problem: CurveProblem): Progress<Descent[]> {
  const projection = projectionOf(problem);
  const { linear, nonlinear } = projection;
  const { bounds, starts } = problem;
  const random = createRandom(1, 'starts');
  const draw = drawerOf(problem, linear, random);
  const ends: Descent[] = [];
  const rounds = Math.max(1, ROUNDS.most * nonlinear.length);

  /** A good fit of several parts is often wrong in only one, so a draw may keep some of it. */
  function partOfBest(): (number | undefined)[] | undefined {
    if (ends.length === 0 || random() < 0.5) return undefined;
    const first = randomIndex(random, nonlinear.length);
    const redrawn = nonlinear.slice(first, first + 1 + randomIndex(random, 3));
    return ends[0].x.map((value, j) => (redrawn.includes(j) ? undefined : value));
  }

  for (let round = 0; round < rounds; round++) {
    const share = round / rounds;
    const screened: { x: Vector; sse: number }[] = [];
    for (const i of range(nonlinear.length > 0 ? ROUND.draws : 1)) {
      const x = draw(round === 0 && i % 2 === 0 ? starts : round % 2 ? partOfBest() : undefined);
      const residuals = projection.residuals(x);
      const sse = dot(residuals, residuals);
      if (Number.isFinite(sse)) screened.push({ x, sse });
      yield share;
    }
    const others = screened.slice(0, ROUND.others);
    screened.sort((a, b) => a.sse - b.sse);
    for (const { x } of new Set([...screened.slice(0, ROUND.best), ...others])) {
      const limits = { bounds, tolerance: ROUND.tolerance };
      const end = yield* stage(descend(projection, x, ROUND.iterations, limits), share, share);
      const whole = projection.completed(end.x);
      ends.push({
        x: whole,
        hasConverged: end.hasConverged,
        sse: end.sse * (draw.isAliased(whole) ? ALIAS_HANDICAP : 1),
      });
    }
    ends.sort((a, b) => a.sse - b.sse);
    if (round < ROUNDS.fewest * nonlinear.length || ends.length < CONFIRMATIONS) continue;
    const isConfirmed = isAsGood(ends[CONFIRMATIONS - 1].sse, ends[0].sse, problem);
    if (isConfirmed && !patternIn(problem, projection.residuals(ends[0].x))) break;
  }
  return ends;
}
