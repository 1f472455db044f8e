import { cached } from '../../../cached';
import { LATIN } from '../../language/alphabet';
import { unevenness } from '../../message/chance';

/** Cheap tests are compared, so none may win by weighing more of a long message than this. */
export const MOST_WEIGHED = 1_200;

/** The cheap test of a cipher that keeps the letters' counts uneven. It is the same in any order. */
export const evidenceOfCounts = cached(
  (symbols: Uint8Array): number =>
    Math.max(0, unevenness(symbols, LATIN.length)) * Math.min(1, MOST_WEIGHED / symbols.length),
);
