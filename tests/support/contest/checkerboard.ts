import { CIPHERS } from '../../../src/core/decode/ciphers';
import type { Random } from '../../../src/core/random';
import { between, inFives, keyword, passage, type Writer } from '../cipher-kinds';
import { lettersOf } from '../context';

function side(random: Random, sentences: string[], different: number) {
  const word = keyword(random, 5, sentences);
  return new Set(word).size === different ? word : side(random, sentences, different);
}

/** `different` is how many different letters name the rows. */
const lettered =
  (different: number): Writer =>
  (random, letters, sentences) => {
    const key = [
      keyword(random, between(random, 4, 9), sentences),
      side(random, sentences, different),
      side(random, sentences, 5),
    ];
    const plaintext = passage(random, letters, sentences);
    const pairs = CIPHERS.checkerboard.encipher(lettersOf(plaintext), key.join());
    return { plaintext, text: random() < 0.7 ? pairs.replace(/..(?=.)/g, '$& ') : inFives(pairs) };
  };

export const CHECKERBOARD_KINDS: Record<string, Writer> = {
  Checkerboard: lettered(5),
  'Checkerboard, a side with a letter twice': lettered(4),
};
