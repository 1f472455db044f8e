import { readFileSync } from 'node:fs';
import { applyKey, randomKey } from '../../../src/core/decode/ciphers/substitution/key';
import { fold, LATIN } from '../../../src/core/decode/language/alphabet';
import { createRandom, cumulative, drawFrom } from '../../../src/core/random';
import { readShared, sharedPath } from '../../support/shared-data';

export const BANDS = ['16-31', '32-63', '64-127', '128-255'];

/** A seeded sample. A smaller one is the start of a larger. */
export const sampleOf = (puzzles, count: number) =>
  puzzles
    .map((puzzle) => ({ puzzle, place: createRandom(2, puzzle.plaintext)() }))
    .toSorted((a, b) => a.place - b.place)
    .slice(0, count)
    .map(({ puzzle }) => puzzle);

export function cryptograms(band: string, file?: string) {
  const all = readFileSync(file ?? sharedPath('data/cryptograms.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  return all.filter((puzzle) => puzzle.band === band);
}

/** A sample of a language's sentences in a band, each under a random key. */
export function sentences(language: string, band: string, count: number) {
  const [shortest, longest] = band.split('-').map(Number);
  const inBand = String(readShared(`sentences/${language}.txt`))
    .split('\n')
    .filter(({ length }) => length >= shortest && length <= longest);
  const all = inBand.map((written) => {
    const plaintext = written.replace(/[^\0-\x7f]/g, (character) => {
      const bare = fold(character, LATIN);
      return character === character.toLowerCase() ? bare : bare.toUpperCase();
    });
    return { plaintext, ciphertext: applyKey(plaintext, randomKey(createRandom(1, plaintext))) };
  });
  return sampleOf(all, count);
}

/** Words drawn by frequency, which is harder than prose: they have no grammar to help. */
export function longCiphertext({ lexicon }, characters: number) {
  const random = createRandom(1, 'long');
  const totals = cumulative(Array.from(lexicon.logp, Math.exp));
  const words = Array.from({ length: characters / 3 }, () =>
    lexicon.spell(drawFrom(random, totals)),
  );
  return applyKey(words.join(' '), randomKey(random)).slice(0, characters);
}
