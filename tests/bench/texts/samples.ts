// The texts that the solver's parts share. In each list a smaller sample is the start of a larger,
// so that it can be compared with the record text by text.
import { range } from '../../../src/core/arrays';
import { OTHER_LANGUAGES } from '../../../src/core/decode/language/languages';
import { lettersOf } from '../../support/context';
import type { Bench } from '../harness/bench';
import { BANDS, cryptograms, sampleOf, sentences } from './puzzles';

export const FORMS = {
  'with spaces': (text: string) => text.replaceAll('\n', ' '),
  'no spaces': lettersOf,
};

/** The most texts in a band. Those without spaces take longer. */
const ENGLISH_TEXTS = { 'with spaces': 300, 'no spaces': 50 };
const FOREIGN_TEXTS = { 'with spaces': 120, 'no spaces': 30 };

/** The first of each list, then the second of each, and so on. */
export const interleaved = (lists) =>
  range(Math.max(...lists.map(({ length }) => length))).flatMap((i) =>
    lists.flatMap((list) => list.slice(i, i + 1)),
  );

const written = (puzzles, form: string, band: string, language: string) =>
  puzzles.map(({ plaintext, ciphertext }) => ({
    plaintext,
    text: FORMS[form](ciphertext),
    form,
    band,
    language,
  }));

/** Sayings and sentences together, or all of the user's file. */
export function englishTexts(bench: Bench, form: string, most?: number) {
  const { file } = bench.options;
  const count = bench.sample(most ?? (file ? Infinity : ENGLISH_TEXTS[form]));
  const inBand = (band: string) => [
    ...cryptograms(band, file),
    ...(file ? [] : sentences('en', band, Infinity)),
  ];
  return interleaved(BANDS.map((band) => written(sampleOf(inBand(band), count), form, band, 'en')));
}

/** The other languages share a band's texts between them. */
export function foreignBand(bench: Bench, form: string, band: string, most = FOREIGN_TEXTS[form]) {
  const count = bench.sample(most);
  const each = Math.ceil(count / OTHER_LANGUAGES.length);
  const lists = OTHER_LANGUAGES.map((id) => written(sentences(id, band, each), form, band, id));
  return interleaved(lists).slice(0, count);
}

/** The shortest band has too few texts to take a share of them without spaces. */
export const foreignTexts = (bench: Bench, forms = Object.keys(FORMS)) =>
  interleaved(
    forms.flatMap((form) =>
      BANDS.slice(form === 'no spaces' ? 1 : 0).map((band) => foreignBand(bench, form, band)),
    ),
  );
