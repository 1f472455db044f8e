import { range } from '../../src/core/arrays';
import { CIPHER_IDS, CIPHERS, type CipherId } from '../../src/core/decode/ciphers';
import { applyKey, caesarKey, randomKey } from '../../src/core/decode/ciphers/substitution/key';
import { LATIN } from '../../src/core/decode/language/alphabet';
import {
  LANGUAGE_IDS,
  OTHER_LANGUAGES,
  type LanguageId,
} from '../../src/core/decode/language/languages';
import type { Spacing } from '../../src/core/decode/message/message';
import { createRandom, randomIndex } from '../../src/core/random';
import { sentencesOf } from './corpus';

/** A paste whose truth is known. */
export interface Sample {
  paste: string;
  /** Nothing if the paste is no message. */
  truth?: {
    text: string;
    cipher: CipherId;
    language: LanguageId;
    spacing: Spacing;
    isReversed: boolean;
    isMisspelt: boolean;
  };
}

/** How many texts of each band: 8–15 characters, 16–31, and so on to 255. */
const COUNTS = {
  english: { words: [50, 400, 300, 200, 80], none: [0, 150, 250, 150, 40] },
  // The `foreign` ceiling may lose 1 text in 500, which takes about a thousand texts to estimate.
  // There are that many only with spaces, so the ceiling for text without them is rough.
  eachOther: { words: [0, 36, 72, 48, 12], none: [0, 0, 10, 12, 3] },
  reversed: { words: [0, 30, 50, 30, 10], none: [0, 0, 20, 20, 5] },
  misspelt: [0, 0, 15, 35, 15],
  nonsense: [0, 25, 30, 25, 10],
  garbled: [0, 0, 0, 30, 30],
  eachOtherCipher: [0, 10, 10, 6, 8],
  twiceEnciphered: [0, 0, 15, 20, 20],
  garbledInOtherCipher: [0, 0, 10, 20, 20],
};
const OTHER_CIPHERS = CIPHER_IDS.filter((id) => id !== 'substitution');
const SPACINGS = ['words', 'none'] as const;
const SHIFTED_SHARE = 0.12;
const CAPITALS_SHARE = 0.4;
const MISSPELT_SHARE = 0.3;

const random = createRandom(1, 'tuning');
const pick = <Item>(items: ArrayLike<Item>): Item => items[randomIndex(random, items.length)];
const bandOf = (text: string): number => Math.floor(Math.log2(text.length)) - 3;

function encipher(text: string, spacing: Spacing): string {
  const key = random() < SHIFTED_SHARE ? caesarKey(1 + randomIndex(random, 25)) : randomKey(random);
  const cipher = applyKey(random() < CAPITALS_SHARE ? text.toUpperCase() : text, key);
  return spacing === 'words' ? cipher : cipher.replace(/[^a-z]/gi, '').toUpperCase();
}

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^a-z]/g, '');

const underCipher = (cipher: CipherId, text: string): string =>
  CIPHERS[cipher].encipher(lettersOf(text), CIPHERS[cipher].keys.draw(random));

/** Mostly beyond the solver at these lengths, and yet with patterns that a wrong key can half fit. */
function twiceEnciphered(text: string): string {
  const once = applyKey(text, randomKey(random));
  return underCipher(pick(OTHER_CIPHERS.filter((id) => CIPHERS[id].family)), once);
}

const misspell = (text: string): string =>
  text.replace(/[a-z]{4,}/g, (word) => {
    if (random() > MISSPELT_SHARE) return word;
    const at = 1 + randomIndex(random, word.length - 2);
    const slip = pick([word[at + 1], word[at + 1] + word[at], pick('aeiou') + word[at + 1]]);
    return word.slice(0, at) + slip + word.slice(at + 2);
  });

/** In the shape of `text`: any letters, a few letters, or its own in another order. */
function nonsenseLike(text: string): string {
  const letters = pick([
    LATIN,
    LATIN,
    LATIN.slice(0, 2 + randomIndex(random, 4)),
    text.replace(/[^a-z]/g, ''),
  ]);
  return encipher(
    text.replace(/[a-z]/gi, () => pick(letters)),
    pick(SPACINGS),
  );
}

/** What a reading with part of its key wrong looks like: far better than chance, and yet not right. */
function garbled(text: string): string {
  const share = 0.2 + 0.3 * random();
  return text.replace(/[a-z]/g, (letter) => (random() < share ? pick(LATIN) : letter));
}

/** The same pastes on every run. `share` scales their number. */
export function tuningSamples(share: number): Sample[] {
  const corpus = new Map(LANGUAGE_IDS.map((id) => [id, sentencesOf(id)]));
  const texts = (language: LanguageId, counts: number[]): string[] =>
    counts.flatMap((count, band) => {
      const sources = (corpus.get(language) ?? [])
        .map((sentences) => sentences.filter((text) => bandOf(text) === band))
        .filter((sentences) => sentences.length > count / 2);
      return sources.length === 0
        ? []
        : [...new Set(range(Math.round(share * count)).map(() => pick(pick(sources))))];
    });
  const sample = (text: string, truth: Partial<NonNullable<Sample['truth']>>): Sample => {
    const whole = {
      text,
      cipher: 'substitution',
      language: 'en',
      spacing: 'words',
      isReversed: false,
      isMisspelt: false,
      ...truth,
    } as const;
    const cipher = encipher(text, whole.spacing);
    return { paste: whole.isReversed ? [...cipher].toReversed().join('') : cipher, truth: whole };
  };
  return [
    ...SPACINGS.flatMap((spacing) => [
      ...texts('en', COUNTS.english[spacing]).map((text) => sample(text, { spacing })),
      ...OTHER_LANGUAGES.flatMap((language) =>
        texts(language, COUNTS.eachOther[spacing]).map((text) =>
          sample(text, { language, spacing }),
        ),
      ),
      ...texts('en', COUNTS.reversed[spacing]).map((text) =>
        sample(text, { spacing, isReversed: true }),
      ),
    ]),
    ...texts('en', COUNTS.misspelt).map((text) => sample(misspell(text), { isMisspelt: true })),
    ...texts('en', COUNTS.nonsense).map((text) => ({ paste: nonsenseLike(text) })),
    ...texts('en', COUNTS.garbled).map((text) => ({
      paste: encipher(garbled(text), pick(SPACINGS)),
    })),
    ...OTHER_CIPHERS.flatMap((cipher) =>
      texts('en', COUNTS.eachOtherCipher).map((text) => ({
        ...sample(text, { cipher, spacing: 'none' }),
        paste: underCipher(cipher, text),
      })),
    ),
    ...texts('en', COUNTS.twiceEnciphered).map((text) => ({ paste: twiceEnciphered(text) })),
    ...texts('en', COUNTS.garbledInOtherCipher).map((text) => ({
      paste: underCipher(pick(OTHER_CIPHERS), garbled(text)),
    })),
  ];
}
