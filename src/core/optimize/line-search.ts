// Nocedal and Wright, Numerical Optimization, 2nd edition, algorithms 3.5 and 3.6.
import { along, dot, type Vector } from '../vectors';
import type { Objective } from './method';

export interface Point {
  x: Vector;
  value: number;
  gradient: Vector;
}

interface Trial extends Point {
  step: number;
  slope: number;
}

const SUFFICIENT_DECREASE = 1e-4;
const CURVATURE = 0.9;
const MOST_TRIALS = 40;
const GROWTH = { least: 2, most: 5 };
/** A new trial keeps this share of the bracket away from its low and its high end. */
const CLEARANCE = { low: 1e-4, high: 0.1 };

export const evaluate = (objective: Objective, x: Vector): Point => ({
  x,
  value: objective.value(x),
  gradient: objective.gradient(x),
});

/** The minimizer of the cubic through two trials (equation 3.59), or NaN if it has none. */
function cubicMinimizer(a: Trial, b: Trial): number {
  const d1 = a.slope + b.slope - (3 * (a.value - b.value)) / (a.step - b.step);
  const d2 = Math.sign(b.step - a.step) * Math.sqrt(d1 * d1 - a.slope * b.slope);
  return b.step - ((b.step - a.step) * (b.slope + d2 - d1)) / (b.slope - a.slope + 2 * d2);
}

function interpolate(low: Trial, high: Trial): number {
  const width = high.step - low.step;
  let share = (cubicMinimizer(low, high) - low.step) / width;
  if (high.value > low.value) {
    // Up a steep wall the cubic is too bold, so it is averaged with the parabola, as Moré and Thuente do.
    const parabola = (-low.slope * width) / (2 * (high.value - low.value - low.slope * width));
    if (parabola < share) share = (share + parabola) / 2;
  }
  if (!(share > 0 && share < 1)) share = 0.5;
  return low.step + width * Math.min(1 - CLEARANCE.high, Math.max(CLEARANCE.low, share));
}

function extrapolate(before: Trial, last: Trial): number {
  const guess = cubicMinimizer(before, last) / last.step;
  return (
    last.step * (guess > 1 ? Math.min(GROWTH.most, Math.max(GROWTH.least, guess)) : GROWTH.most)
  );
}

/**
 * Finds a step that meets the strong Wolfe conditions. If the function is still falling after the
 * last trial, that trial is returned, so that an unbounded problem shows itself by diverging.
 */
export function lineSearch(
  objective: Objective,
  from: Point,
  direction: Vector,
  firstStep: number,
): { found: Point | undefined; trials: Vector[] } {
  const origin: Trial = {
    x: from.x,
    value: from.value,
    gradient: from.gradient,
    step: 0,
    slope: dot(from.gradient, direction),
  };
  const trials: Vector[] = [];
  let low = origin;
  let high: Trial | undefined;
  let lastWidth = Infinity;
  for (let step = firstStep; origin.slope < 0 && trials.length < MOST_TRIALS;) {
    const { x, value, gradient } = evaluate(objective, along(from.x, step, direction));
    const trial: Trial = { x, value, gradient, step, slope: dot(gradient, direction) };
    trials.push(x);
    if (value === -Infinity) return { found: trial, trials };
    const before = low;
    const fallsEnough = value <= origin.value + SUFFICIENT_DECREASE * step * origin.slope;
    if (!fallsEnough || value > low.value || Number.isNaN(trial.slope)) high = trial;
    else if (Math.abs(trial.slope) <= -CURVATURE * origin.slope) return { found: trial, trials };
    else {
      if (trial.slope * ((high?.step ?? Infinity) - low.step) >= 0) high = low;
      low = trial;
    }

    if (!high) step = extrapolate(before, low);
    else {
      const width = Math.abs(high.step - low.step);
      // Past this, rounding hides whatever the bracket still holds.
      if (width * -origin.slope <= Number.EPSILON * Math.abs(origin.value)) break;
      step = width > 0.9 * lastWidth ? (low.step + high.step) / 2 : interpolate(low, high);
      lastWidth = width;
    }
  }
  return { found: high || low === origin ? undefined : low, trials };
}
