import type { Vector } from '../../vectors';
import type { CurveProblem } from '../curve/problem';
import { curveProblem } from './curve';
import type { Problem } from '../../optimize/problem';
import { absoluteErrorProblem } from './absolute-error';
import { beale } from '../../optimize/problems/beale';
import type { ProblemId } from '../../optimize/problems/catalog';
import { formulaProblem } from '../../optimize/problems/formula';
import { himmelblau } from '../../optimize/problems/himmelblau';
import { ridgeProblem, type BareFit } from './ridge';
import { rosenbrock } from '../../optimize/problems/rosenbrock';

export type ProblemChoice =
  | { id: 'ridge'; fit: BareFit; lambda: number }
  | { id: 'formula'; formula: string }
  | { id: 'fit'; problem: CurveProblem; values: Vector }
  | { id: Exclude<ProblemId, 'ridge' | 'formula' | 'fit'> };

let absoluteError: Problem | undefined;

export function createProblem(choice: ProblemChoice): Problem {
  if (choice.id === 'ridge') return ridgeProblem(choice.fit, choice.lambda);
  if (choice.id === 'fit') return curveProblem(choice.problem, choice.values);
  if (choice.id === 'formula') return formulaProblem(choice.formula);
  if (choice.id === 'absolute') return (absoluteError ??= absoluteErrorProblem());
  return { rosenbrock, himmelblau, beale }[choice.id];
}
