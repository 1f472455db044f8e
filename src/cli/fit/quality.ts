import { lossOf } from '../../core/model/fit/losses';
import type { Split } from '../../core/model/terms/model-choice';
import { InputError, quote } from '../../core/input-error';
import type { Fit } from '../../core/model/validation/fit';
import { heldOutAt, type HeldOut } from '../../core/model/validation/held-out';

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
  heldOut: HeldOut & Split & Pick<Fit, 'byRows'>;
  /** Intercept first. */
  errors?: number[];
}

export function qualityOf(fit: Fit, lambda: number): Quality {
  const {
    split: { by, column },
    byRows,
    sample,
  } = fit;
  return {
    heldOut: { ...heldOutAt(fit, lambda), by, column, byRows },
    errors: lambda === 0 ? lossOf(fit).standardErrors(fit, sample.predictors) : undefined,
  };
}
