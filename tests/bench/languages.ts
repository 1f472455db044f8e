import { LANGUAGE_IDS, LANGUAGES } from '../../src/core/language/languages';
import { lettersOf } from '../support/context';
import { answerFor } from '../support/english';
import { BANDS, hits, mapInTurn, options, percent, reportAccuracy, sentences } from './puzzles';
import { report } from './report';

const TARGETS = {
  english: { '16-31': [5.5, 76], '32-63': [1, 88], '64-127': [0.12, 94], '128-255': [0.06, 96] },
  others: { '32-63': [2, 75], '64-127': [0.4, 85], '128-255': [0.2, 88] },
};
const FOUND_TARGETS = { '32-63': 95, '64-127': 99, '128-255': 99 };
/** These are slow, and only reported. */
const UNSPACED_SHARE = 0.25;

export async function benchLanguages() {
  for (const band of BANDS) {
    const found = [];
    for (const id of LANGUAGE_IDS) {
      const name = `${LANGUAGES[id].name}, ${band}`;
      const spaced = await mapInTurn(sentences(id, band), async ({ plaintext, ciphertext }) => {
        const { best, language } = await answerFor(ciphertext);
        found.push(language.id === id);
        return hits(best.text, plaintext);
      });
      reportAccuracy(name, spaced, TARGETS[id === 'en' ? 'english' : 'others'][band]);
      if (id === 'en' || band === BANDS[0]) continue;
      const unspaced = await mapInTurn(
        sentences(id, band, Math.ceil(options.sample * UNSPACED_SHARE)),
        async ({ plaintext, ciphertext }) =>
          hits((await answerFor(lettersOf(ciphertext))).best.text, plaintext),
      );
      reportAccuracy(`${name}, no spaces`, unspaced);
    }
    report(
      `${band}: the language is right`,
      percent(found),
      '%',
      FOUND_TARGETS[band] && ['≥', FOUND_TARGETS[band]],
    );
  }
}
