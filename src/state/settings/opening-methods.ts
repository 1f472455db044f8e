import type { MethodId } from '../../core/optimize/methods';
import type { ProblemId } from '../../core/optimize/problems/catalog';

/** The book's own four for its problem, and otherwise four whose paths look least alike. */
export const openingMethods = (problem: ProblemId): MethodId[] =>
  problem === 'ridge'
    ? ['nelder-mead', 'newton-cg', 'newton-cg-hessian', 'bfgs']
    : problem === 'fit'
      ? ['nelder-mead', 'bfgs', 'gradient-descent', 'levenberg-marquardt']
      : ['nelder-mead', 'newton-cg', 'bfgs', 'momentum'];
