import { adam } from './adam';
import { bfgs } from './bfgs';
import { gradientDescent } from './gradient-descent';
import { lBfgs } from './l-bfgs';
import { levenbergMarquardt } from './levenberg-marquardt';
import { momentum } from './momentum';
import { nelderMead } from './nelder-mead';
import { newtonCg, newtonCgWithHessian } from './newton-cg';

/** A method's id appears in links and page hooks, so it never changes. Its place sets its colour. */
export const METHODS = {
  'nelder-mead': nelderMead,
  'newton-cg': newtonCg,
  'newton-cg-hessian': newtonCgWithHessian,
  bfgs,
  'gradient-descent': gradientDescent,
  adam,
  'l-bfgs': lBfgs,
  momentum,
  'levenberg-marquardt': levenbergMarquardt,
};

export type MethodId = keyof typeof METHODS;
export const METHOD_IDS = Object.keys(METHODS) as MethodId[];

export const methodsFor = (isSumOfSquares: boolean): MethodId[] =>
  METHOD_IDS.filter((id) => isSumOfSquares || !METHODS[id].needsSquares);

/** Gradient descent can be given momentum, as it is by a link that is silent about it. */
export const methodName = (id: MethodId, momentumOfDescent: number): string =>
  METHODS[id].name + (id === 'gradient-descent' && momentumOfDescent > 0 ? ' + momentum' : '');
