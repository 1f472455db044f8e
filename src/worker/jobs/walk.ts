import { randomWalk, type Move } from '../../core/decode/sampler/plane/random-walk';

export interface Walk {
  /** The standard deviation of a proposal. */
  width: number;
  seed: number;
}

const STEPS = 3_000;

/** A whole chain on the two hills. */
export async function* walkJob({ width, seed }: Walk): AsyncGenerator<Move[], void, void> {
  yield randomWalk(width, STEPS, seed);
}
