// Passages under several stages, with seeded keys, for the tests of stacks and the benchmark.
import { chunk } from 'es-toolkit';
import { CIPHERS } from '../../src/core/decode/ciphers';
import { LATIN } from '../../src/core/decode/language/alphabet';
import type { Random } from '../../src/core/random';
import {
  between,
  homophonesFor,
  inFives,
  order,
  passage,
  rails,
  randomKey,
  square,
  type Writer,
} from './cipher-kinds';
import { lettersOf } from './context';

type Step = (text: string, random: Random) => string;

const under =
  (id: string, keyOf: (random: Random) => string): Step =>
  (text, random) =>
    CIPHERS[id].encipher(text, keyOf(random));

const ranks = (random: Random) =>
  order(random, between(random, 5, 9))
    .map((rank) => rank + 1)
    .join(' ');
const alphabet = (random: Random) =>
  order(random, LATIN.length)
    .map((at) => LATIN[at])
    .join('');

const substitution = under('substitution', alphabet);
const vigenere = under('vigenere', (random) => randomKey(random, between(random, 4, 8)));
const columnar = under('columnar', ranks);
export const backwards = (text: string) => [...text].toReversed().join('');

const keyedSquare: Step = (text, random) => {
  const cells = square(random);
  const places = [...text.replaceAll('j', 'i')].map((letter) => cells.indexOf(letter));
  return places.map((at) => `${1 + Math.floor(at / 5)}${1 + (at % 5)}`).join(' ');
};

const falseBreaks: Step = (text, random) => {
  const runs = [];
  for (let at = 0; at < text.length; at += runs.at(-1).length)
    runs.push(text.slice(at, at + between(random, 2, 8)));
  return runs.join(' ').toUpperCase();
};

const SIGNS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789abdefghkmnqrt+#%&@*=/<>^$';
const GRID_WIDTH = 17;

/** A letter's symbols are used at random. */
const homophonicGrid: Step = (text, random) => {
  const signs = order(random, SIGNS.length).map((at) => SIGNS[at]);
  const table = homophonesFor(text, signs);
  const written = [...text].map((letter) => {
    const { own } = table[LATIN.indexOf(letter)];
    return own[between(random, 0, own.length - 1)];
  });
  return chunk(written, GRID_WIDTH)
    .map((row) => row.join(''))
    .join('\n');
};

/** The steps are in the order of enciphering. */
const inSteps =
  (...steps: Step[]): Writer =>
  (random, letters, sentences) => {
    const plaintext = passage(random, letters, sentences);
    return {
      plaintext,
      text: steps.reduce((text, step) => step(text, random), lettersOf(plaintext)),
    };
  };

const TRANSPOSITIONS = {
  Columnar: columnar,
  Blocks: under('block', ranks),
  'Rail fence': under('railfence', rails),
  'Rows and columns exchanged': under('route', (random) => `${between(random, 10, 30)}`),
};

export const STACKED_KINDS: Record<string, Writer> = {
  ...Object.fromEntries(
    Object.entries(TRANSPOSITIONS).flatMap(([name, outer]) => [
      [`${name} over substitution`, inSteps(substitution, outer, inFives)],
      [`${name} over Vigenère`, inSteps(vigenere, outer, inFives)],
    ]),
  ),
  'Vigenère over columnar': inSteps(columnar, vigenere, inFives),
  'Keyed square over columnar': inSteps(columnar, keyedSquare),
  'False word breaks': inSteps(substitution, falseBreaks),
  'Reversed Vigenère in fives': inSteps(vigenere, backwards, inFives),
  'Homophonic grid': inSteps(homophonicGrid),
};
