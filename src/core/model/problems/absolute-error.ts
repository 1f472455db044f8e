import { quantile, sum } from '../../arrays';
import { simulatePeople } from '../examples/heights-weights';
import type { Vector } from '../../vectors';
import { goldenSection } from '../../optimize/endings/golden-section';
import { windowAround, type MapPoint, type Problem } from '../../optimize/problem';

const STEEPEST = 20;

/** Σ |weight − intercept − slope × height| on the chapter's data. It has a crease for each row. */
export function absoluteErrorProblem(): Problem {
  const people = simulatePeople();
  const heights = Float64Array.from(people, ({ height }) => height);
  const weights = Float64Array.from(people, ({ weight }) => weight);
  const meanHeight = sum(heights) / heights.length;

  function value([intercept, slope]: Vector): number {
    let total = 0;
    for (let i = 0; i < heights.length; i++)
      total += Math.abs(intercept + slope * heights[i] - weights[i]);
    return total;
  }

  function gradient([intercept, slope]: Vector): Vector {
    const total = [0, 0];
    heights.forEach((height, i) => {
      const sign = Math.sign(intercept + slope * height - weights[i]);
      total[0] += sign;
      total[1] += sign * height;
    });
    return total;
  }

  // For any slope the best intercept is a median, which leaves a convex search in one variable.
  const bestWith = (slope: number): Vector => [
    quantile(weights.map((weight, i) => weight - slope * heights[i]).sort(), 0.5),
    slope,
  ];
  const optimum = bestWith(goldenSection((slope) => value(bestWith(slope)), -STEEPEST, STEEPEST));
  const project = ([intercept, slope]: Vector): MapPoint => [slope, intercept + slope * meanHeight];
  const startAt = ([slope, mean]: MapPoint): Vector => [mean - slope * meanHeight, slope];
  return {
    value,
    gradient,
    hessian: () => [
      [0, 0],
      [0, 0],
    ],
    start: [0, 0],
    minimum: { value: value(optimum), points: [optimum] },
    isConvex: true,
    plane: {
      axes: ['Coefficient of Height', 'Mean prediction of Weight'],
      window: windowAround([[0, 0], project(optimum)]),
      project,
      startAt,
      height: (point) => value(startAt(point)),
    },
    variableNames: ['intercept', 'Height'],
    report: (x) => x,
    fromReported: (x) => x,
  };
}
