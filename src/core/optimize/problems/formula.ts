import { quantile, range } from '../../arrays';
import { finish } from '../../progress';
import { readFormula } from '../formula';
import type { Objective } from '../method';
import { lBfgs } from '../methods/l-bfgs';
import { minimize } from '../minimize';
import { surface, type Problem } from '../problem';

const REACH = 4;
const SCOUTING = {
  tolerance: null,
  stepSize: 0,
  momentum: 0,
  momentumStep: null,
  beta: 0,
  learningRate: 0,
  mostIterations: 200,
};

/** With more than two variables, the map is a slice through a minimum if one is found, and else through the start. */
function sliced(problem: Problem): Problem {
  const { x, reason } = finish(minimize(problem, lBfgs, problem.start, SCOUTING));
  const others = (reason === 'converged' ? x : problem.start).slice(2);
  return {
    ...problem,
    plane: {
      ...problem.plane,
      startAt: (point) => [...point, ...problem.start.slice(2)],
      height: (point) => problem.value([...point, ...others]),
    },
  };
}

function asGraph(problem: Problem): Problem {
  const heights = range(201)
    .map((i) => problem.value([REACH * (i / 100 - 1)]))
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  // The extremes are left out, as a pole would flatten the rest.
  const [low, high] =
    heights.length > 0 ? [quantile(heights, 0.02), quantile(heights, 0.95)] : [0, 1];
  const room = 0.15 * (high - low || 1);
  return {
    ...problem,
    plane: {
      axes: [problem.variableNames[0], `f(${problem.variableNames[0]})`],
      window: [
        [-REACH, REACH],
        [low - room, high + room],
      ],
      project: (x) => [x[0], problem.value(x)],
      startAt: ([x]) => [x],
      height: ([x]) => problem.value([x]),
      isGraph: true,
    },
  };
}

export function formulaProblem(written: string): Problem {
  const { variables, text, at } = readFormula(written);
  const { length } = variables;
  const objective: Objective = {
    value: (x) => at(x, 0).value,
    gradient: (x) => at(x, 1).gradient,
    hessian(x) {
      const { hessian } = at(x, 2);
      return x.map((_, row) => hessian.slice(row * length, (row + 1) * length));
    },
  };
  const flat = surface({
    ...objective,
    start: [2.5, 2],
    window: [
      [-REACH, REACH],
      [-REACH, REACH],
    ],
  });
  const problem: Problem = {
    ...flat,
    // All different, so that no symmetry holds a run on a ridge.
    start: variables.map((_, i) => flat.start[i] ?? 1.7 - 0.13 * i),
    plane: { ...flat.plane, axes: [variables[0], variables[1]] },
    variableNames: variables,
    formula: text,
  };
  return length > 2 ? sliced(problem) : length === 1 ? asGraph(problem) : problem;
}
