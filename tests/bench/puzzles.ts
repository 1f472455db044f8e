import { readFileSync } from 'node:fs';
import { sum } from '../../src/core/arrays';
import { applyKey, randomKey } from '../../src/core/cipher/key';
import { fold, LATIN } from '../../src/core/language/alphabet';
import { createRandom } from '../../src/core/random';
import { lettersOf } from '../support/context';
import { readShared, sharedPath } from '../support/shared-data';
import { report } from './report';

export const BANDS = ['16-31', '32-63', '64-127', '128-255'];

/** Set from the command line. */
export const options = { file: undefined as string | undefined, sample: 100 };

const spread = (items, count) =>
  items.length <= count
    ? items
    : Array.from({ length: count }, (_, i) => items[Math.floor((i * items.length) / count)]);

export function cryptograms(band: string) {
  const all = readFileSync(options.file ?? sharedPath('data/cryptograms.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  return spread(
    all.filter((puzzle) => puzzle.band === band),
    options.sample,
  );
}

/** A language's sentences in a band, spread evenly through their file, each under a random key. */
export function sentences(language: string, band: string, count = options.sample) {
  const [shortest, longest] = band.split('-').map(Number);
  const inBand = String(readShared(`sentences/${language}.txt`))
    .split('\n')
    .filter(({ length }) => length >= shortest && length <= longest);
  return spread(inBand, count).map((written) => {
    const plaintext = written.replace(/[^\0-\x7f]/g, (character) => {
      const bare = fold(character, LATIN);
      return character === character.toLowerCase() ? bare : bare.toUpperCase();
    });
    return { plaintext, ciphertext: applyKey(plaintext, randomKey(createRandom(1, plaintext))) };
  });
}

export const percent = (values: (number | boolean)[]) =>
  (100 * sum(values.map(Number))) / values.length;

/** For each letter, whether it is right. Accents do not count. */
export function hits(text: string, truth: string) {
  const letters = lettersOf(text);
  return Array.from(lettersOf(truth), (letter, i) => letter === letters[i]);
}

/** `target` is the most wrong letters and the fewest exact answers, in per cent. */
export function reportAccuracy(name: string, marks: boolean[][], target?: number[]) {
  const wrong = percent(marks.map((row) => row.filter((hit) => !hit).length / row.length));
  report(`${name}: wrong letters`, wrong, '%', target && ['≤', target[0]]);
  const exact = percent(marks.map((row) => row.every(Boolean)));
  report(`${name}: solved exactly, of ${marks.length}`, exact, '%', target && ['≥', target[1]]);
}

/** One after another, as each uses the whole of a core. */
export async function mapInTurn(items, work) {
  const results = [];
  for (const item of items) results.push(await work(item));
  return results;
}
