import { InputError, quote } from '../../core/input-error';
import type { Fit } from '../../core/model/validation/fit';
import { heldOutAt, heldOutInOwnUnits, type HeldOut } from '../../core/model/validation/held-out';
import { standardErrors } from '../../core/model/fit/losses/squared/standard-errors';

export type WantedLambda = number | 'best' | '1se';

export function readLambda(text: string): WantedLambda {
  if (text === 'best' || text === '1se') return text;
  const lambda = text.trim() === '' ? NaN : Number(text);
  if (lambda >= 0 && lambda < Infinity) return lambda;
  throw new InputError(
    `--lambda must be a number that is 0 or more, or best or 1se, not ${quote(text)}.`,
  );
}

export const lambdaOf = ({ path, best, cautious }: Fit, wanted: WantedLambda): number =>
  typeof wanted === 'number' ? wanted : path[wanted === 'best' ? best : cautious].lambda;

export interface Quality {
  /** For a logged response, `scale` names the logarithm, which the first two figures are of. */
  heldOut: HeldOut & { scale?: string; ownUnits?: HeldOut };
  /** Intercept first. */
  errors?: number[];
}

export function qualityOf(fit: Fit, lambda: number): Quality {
  const { isLog, label } = fit.outcome;
  return {
    heldOut: {
      ...heldOutAt(fit, lambda),
      ...(isLog && { scale: label, ownUnits: heldOutInOwnUnits(fit, lambda) }),
    },
    errors: lambda === 0 ? standardErrors(fit, fit.sample.predictors) : undefined,
  };
}
