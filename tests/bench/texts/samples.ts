// The texts that the solver's parts share, so that each is solved once.
import { OTHER_LANGUAGES } from '../../../src/core/decode/language/languages';
import { lettersOf } from '../../support/context';
import type { Bench } from '../harness/bench';
import { cryptograms, sampleOf, sentences } from './puzzles';

export const FORMS = {
  'with spaces': (text: string) => text.replaceAll('\n', ' '),
  'no spaces': lettersOf,
};

/** Other languages are slow without spaces, so fewer of their texts are tried that way. */
const UNSPACED_SHARE = 0.2;

const written = (puzzles, form: string, band: string, language: string) =>
  puzzles.map(({ plaintext, ciphertext }) => ({
    plaintext,
    text: FORMS[form](ciphertext),
    band,
    language,
  }));

/** Sayings and sentences together, or the user's file. */
export function englishTexts(bench: Bench, form: string, band: string) {
  const { file } = bench.options;
  const all = [
    ...cryptograms(band, Infinity, file),
    ...(file ? [] : sentences('en', band, Infinity)),
  ];
  return written(sampleOf(all, bench.sample(300, 6)), form, band, 'en');
}

/** The other languages share a band's texts between them. */
export function foreignTexts(bench: Bench, form: string, band: string, language: string) {
  const inBand = bench.sample(300, 6) * (form === 'no spaces' ? UNSPACED_SHARE : 1);
  const count = Math.ceil(inBand / OTHER_LANGUAGES.length);
  return written(sentences(language, band, count), form, band, language);
}
