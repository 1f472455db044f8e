// Bifid, four-square and Nihilist puzzles, under keywords and under random squares.
import { CIPHERS } from '../../../src/core/decode/ciphers';
import type { Random } from '../../../src/core/random';
import { between, inFives, keyword, passage, square, type Writer } from '../cipher-kinds';
import { lettersOf } from '../context';

type SquareOf = (random: Random, sentences: string[]) => string;

const word: SquareOf = (random, sentences) => keyword(random, between(random, 5, 10), sentences);

/** A quarter of them keep their word breaks. */
const inLetters =
  (id: string, keyOf: SquareOf): Writer =>
  (random, letters, sentences) => {
    const plaintext = passage(random, letters, sentences);
    const key = keyOf(random, sentences);
    const isSpaced = random() < 0.25;
    const text = CIPHERS[id].encipher(isSpaced ? plaintext : lettersOf(plaintext), key);
    return { plaintext, text: isSpaced ? text : inFives(text) };
  };

/** A fifth of them are one group. */
const bifid = (squareOf: SquareOf) =>
  inLetters('bifid', (random, sentences) => {
    const period = random() < 0.2 ? '' : `, period ${between(random, 3, 15)}`;
    return squareOf(random, sentences) + period;
  });

const foursquare = (squareOf: SquareOf) =>
  inLetters(
    'foursquare',
    (random, sentences) => `${squareOf(random, sentences)}, ${squareOf(random, sentences)}`,
  );

/** A fifth of them keep their word breaks, and a quarter drop the hundred. */
const nihilist =
  (squareOf: SquareOf): Writer =>
  (random, letters, sentences) => {
    const plaintext = passage(random, letters, sentences);
    const key = `${squareOf(random, sentences)}, ${keyword(random, between(random, 3, 9), sentences)}`;
    const text = CIPHERS.nihilist.encipher(random() < 0.2 ? plaintext : lettersOf(plaintext), key);
    return { plaintext, text: random() < 0.25 ? text.replace(/\b1(?=\d\d)/g, '') : text };
  };

export const SQUARES_KINDS = {
  'Bifid with a keyword': bifid(word),
  'Bifid with any square': bifid(square),
  'Four-square with keywords': foursquare(word),
  'Four-square with any squares': foursquare(square),
  'Nihilist with keywords': nihilist(word),
  'Nihilist with any square': nihilist(square),
};
