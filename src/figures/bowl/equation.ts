import type { Vector } from '../../core/vectors';
import { formatFixed } from '../../ui/format';

export const equationOf = ([intercept, slope]: Vector): string =>
  `weight = ${formatFixed(intercept, 2)} ${slope < 0 ? '−' : '+'} ${formatFixed(Math.abs(slope), 2)} × height`;
