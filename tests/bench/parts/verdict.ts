import { lettersOf } from '../../support/context';
import { answerFor } from '../../support/english';
import { hasShared, SHARED_IS_ABSENT } from '../../support/shared-data';
import type { Bench } from '../harness/bench';
import { share } from '../harness/measurement';
import { hits } from '../texts/accuracy';
import { mapInTurn, sentences } from '../texts/puzzles';

const FORMS = { 'with spaces': String, 'no spaces': lettersOf };

export default async function benchVerdict(bench: Bench) {
  if (!hasShared) return bench.skip(SHARED_IS_ABSENT);
  for (const form of bench.size(Object.keys(FORMS), ['with spaces'])) {
    const judged = (band: string) =>
      mapInTurn(sentences('en', band, bench.sample(100, 14)), async ({ plaintext, ciphertext }) => {
        const { best, plausibility } = await answerFor(FORMS[form](ciphertext));
        return { isGood: plausibility === 'good', right: share(hits(best.text, plaintext)).value };
      });
    const misleading = (await judged('16-31')).map(({ isGood, right }) => isGood && right < 80);
    bench.judge(`${form}, 16-31: good, and over a fifth wrong`, share(misleading), 'lower', {
      target: 2,
    });
    const trusted = (await judged('32-63'))
      .filter(({ right }) => right === 100)
      .map(({ isGood }) => isGood);
    bench.judge(`${form}, 32-63: right answers that are good`, share(trusted), 'higher', {
      target: 92,
    });
  }
}
