// The order of the columns is found blind, by repeats. The square then follows as a simple substitution.
import { logFactorial, maxBy, range } from '../../../../arrays';
import { createRandom } from '../../../../random';
import { coolingFor, type ScoredKey } from '../../../search/anneal';
import type { SearchContext } from '../../keyed/scheme';
import { byColumns } from '../../transposition/routes/columns';
import type { Halves } from '../halves';
import { annealedOrder } from './order-annealing';
import { repeatScore } from './repeats';

import { Mender, SHORTFALL } from './mender';

/** In cells. A key that reads is checked on more, as a rare letter may come late, and a text that starts late ends badly. */
const SCORED = { searching: 450, checking: 1_500 };
/** By depth. Each depth also makes one more round of the widths. */
const WIDEST = [9, 12, 14, 16];
const FEWEST_ROWS = 10;
/** Times the cube of the width. */
const STEPS = 3;
/** What repeats say of an order, against letter n-grams. It sets the blind run's temperature. */
const BLIND_SHARE = 0.1;

export function* search(
  text: Halves,
  { language, depth }: SearchContext,
): Generator<Uint8Array[], void, void> {
  const random = createRandom(depth, 'adfgx');
  const mender = new Mender(text, language, random, SCORED.searching);
  const checker = new Mender(text, language, random, SCORED.checking);
  const scoreOf = repeatScore(text, mender.length);
  const widest = Math.min(WIDEST[depth], Math.max(2, Math.floor(text.halves.length / FEWEST_ROWS)));
  for (let round = 0; round <= depth; round++) {
    const orders: ScoredKey[] = [];
    for (const width of range(widest + 1).slice(2)) {
      const cycle = coolingFor(
        BLIND_SHARE * mender.length,
        logFactorial(width),
        STEPS * width ** 3,
      );
      orders.push(annealedOrder(byColumns.randomKey(width, random), scoreOf, cycle, random));
      yield [];
    }
    const found = mender.keyFrom(
      maxBy(orders, ({ key, score }) => score + byColumns.keyLogp(key)).key,
    );
    yield mender.reads(found, SHORTFALL.nearly)
      ? checker.finalists(checker.polished(found.key))
      : mender.finalists(found);
    if (mender.reads(found, SHORTFALL.solved)) return;
  }
}
