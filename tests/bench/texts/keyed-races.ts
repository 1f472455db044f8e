// Messages for the race under other ciphers than substitution, each with a random key.
import { range } from '../../../src/core/arrays';
import { LATIN } from '../../../src/core/decode/language/alphabet';
import { createRandom, randomIndex, shuffle } from '../../../src/core/random';
import { lettersOf } from '../../support/context';
import { readShared } from '../../support/shared-data';

const MESSAGES = 100;
const LONGEST_KEY = 8;
/** For a to z: 54 symbols in all, shared out by frequency. */
const HOMOPHONES = [4, 1, 2, 2, 6, 1, 1, 3, 3, 1, 1, 2, 1, 3, 4, 1, 1, 3, 3, 4, 2, 1, 1, 1, 1, 1];

function keyword(random, shape: number) {
  return range(shape)
    .map(() => LATIN[randomIndex(random, LATIN.length)])
    .join('');
}

const ranks = (random, shape: number) => shuffle(random, Uint8Array.from(range(shape))).join(' ');

function homophones(random) {
  const symbols = [
    ...shuffle(
      random,
      Uint8Array.from(range(90), (i) => 10 + i),
    ),
  ];
  return HOMOPHONES.map((count, letter) => `${LATIN[letter]}=${symbols.splice(0, count)}`).join(
    ' ',
  );
}

/** `target` is the share of runs, in per cent, that are to end with no more than `tolerance` of the letters wrong. */
export const KEYED_RACES = {
  periodic: {
    ids: ['vigenere', 'beaufort', 'porta', 'autokey'],
    letters: 120,
    keyOf: keyword,
    tolerance: 0,
    target: 90,
  },
  columnar: { ids: ['columnar'], letters: 120, keyOf: ranks, tolerance: 0, target: 90 },
  homophonic: { ids: ['homophonic'], letters: 400, keyOf: homophones, tolerance: 0.02, target: 70 },
};

/** Runs of sentences from all through the file, cut to length. */
export function keyedMessages({ ids, letters, keyOf }) {
  const lines = readShared('sentences/en.txt').toString().split('\n').map(lettersOf);
  const random = createRandom(1, `race on ${ids}`);
  return range(MESSAGES).map((i) => {
    const first = Math.floor(((i + 0.5) * (lines.length - letters / 10)) / MESSAGES);
    const plaintext = lines
      .slice(first, first + letters)
      .join('')
      .slice(0, letters);
    const shape = 3 + randomIndex(random, LONGEST_KEY - 2);
    return { id: ids[i % ids.length], plaintext, key: keyOf(random, shape), shape };
  });
}
