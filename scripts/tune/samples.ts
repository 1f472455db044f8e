import { range } from '../../src/core/arrays';
import { applyKey, caesarKey, randomKey } from '../../src/core/ciphers/substitution/key';
import { LATIN } from '../../src/core/language/alphabet';
import { LANGUAGE_IDS, OTHER_LANGUAGES, type LanguageId } from '../../src/core/language/languages';
import type { Spacing } from '../../src/core/message/message';
import { createRandom, randomIndex } from '../../src/core/random';
import { sentencesOf } from './corpus';

/** A paste whose truth is known. */
export interface Sample {
  paste: string;
  /** Nothing if the paste is no message. */
  truth?: {
    text: string;
    language: LanguageId;
    spacing: Spacing;
    isReversed: boolean;
    isMisspelt: boolean;
  };
}

/** How many texts of each band: 8–15 characters, 16–31, and so on to 255. */
const COUNTS = {
  english: { words: [50, 400, 300, 200, 80], none: [0, 60, 200, 150, 40] },
  eachOther: { words: [0, 12, 24, 16, 6], none: [0, 0, 10, 12, 3] },
  reversed: { words: [0, 15, 25, 15, 5], none: [0, 0, 20, 20, 5] },
  misspelt: [0, 0, 15, 35, 15],
  nonsense: [0, 25, 30, 25, 10],
  garbled: [0, 0, 0, 30, 30],
};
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
    pick(['words', 'none'] as const),
  );
}

/** What a reading with part of its key wrong looks like: far better than chance, and yet not right. */
function garbled(text: string): string {
  const share = 0.2 + 0.3 * random();
  const noisy = text.replace(/[a-z]/g, (letter) => (random() < share ? pick(LATIN) : letter));
  return encipher(noisy, pick(['words', 'none'] as const));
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
    ...(['words', 'none'] as const).flatMap((spacing) => [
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
    ...texts('en', COUNTS.garbled).map((text) => ({ paste: garbled(text) })),
  ];
}
