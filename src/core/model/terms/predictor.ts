import { uniqBy } from 'es-toolkit';
import { sourcesOf, type Source, type Term } from './term';
import type { Extent } from '../../arrays';

/** A predictor's powers are taken of (value − center) / scale, which keeps them well apart. */
export interface Predictor {
  term: Term;
  name: string;
  /** The name of the addition that it is a term of. */
  addition?: string;
  values: Float64Array | Uint8Array;
  degree: number;
  range: Extent;
  center: number;
  /** A power of two, so that dividing by it is exact. */
  scale: number;
}

/** The columns that the predictors are made from, each once. */
export const sourcesIn = (predictors: Pick<Predictor, 'term'>[]): Source[] =>
  uniqBy(
    predictors.flatMap(({ term }) => sourcesOf(term)),
    ({ column }) => column,
  );
