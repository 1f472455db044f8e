// Passages under ADFGX and ADFGVX, with seeded keys.
import { CIPHERS } from '../../../src/core/decode/ciphers';
import type { Random } from '../../../src/core/random';
import { between, keyword, order, passage, square, type Writer } from '../cipher-kinds';

const CELLS = 'abcdefghijklmnopqrstuvwxyz0123456789';

const word = (random: Random, sentences: string[]) =>
  keyword(random, between(random, 5, 10), sentences);
const withDigits = (random: Random) =>
  order(random, CELLS.length)
    .map((at) => CELLS[at])
    .join('');

/** Most are in fives, and the rest in pairs. */
const under =
  (id: string, squareOf: typeof word): Writer =>
  (random, letters, sentences) => {
    const plaintext = passage(random, letters, sentences);
    const ranks = order(random, between(random, 4, 12)).map((rank) => rank + 1);
    const text = CIPHERS[id].encipher(
      plaintext,
      `${squareOf(random, sentences)}, ${ranks.join(' ')}`,
    );
    return {
      plaintext,
      text: random() < 0.8 ? text : text.replaceAll(' ', '').replace(/..(?=.)/g, '$& '),
    };
  };

export const ADFGX_KINDS = {
  'ADFGX under a keyword': under('adfgx', word),
  'ADFGX under any square': under('adfgx', square),
  'ADFGVX under a keyword': under('adfgvx', word),
  'ADFGVX under any square': under('adfgvx', withDigits),
};
