import { range } from '../../../src/core/arrays';
import { OTHER_LANGUAGES } from '../../../src/core/decode/language/languages';
import { hasShared, SHARED_IS_ABSENT } from '../../support/shared-data';
import type { Bench } from '../harness/bench';
import { BANDS, randomLetters } from '../texts/puzzles';
import { englishTexts, foreignTexts, FORMS } from '../texts/samples';
import { atMost, dealt, judgeTimes } from '../texts/times';

export default function benchSpeed(bench: Bench) {
  if (hasShared) {
    for (const form of Object.keys(FORMS)) {
      const bands = BANDS.map((band) => englishTexts(bench, form, band));
      judgeTimes(bench, `English, ${form}`, dealt(bands, atMost(bench, 20, 4)), 1);
    }
    const foreign = BANDS.slice(1).flatMap((band) =>
      OTHER_LANGUAGES.map((id) => foreignTexts(bench, 'with spaces', band, id)),
    );
    judgeTimes(bench, 'Another language', dealt(foreign, atMost(bench, 2, 1)), 0.5);
  } else bench.skip(SHARED_IS_ABSENT);
  judgeTimes(bench, 'Random letters', range(atMost(bench, 12, 4)).map(randomLetters), 0.4);
}
