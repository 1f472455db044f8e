import { maxBy, range } from '../../../arrays';
import { LATIN } from '../../language/alphabet';
import type { LetterModel } from '../../language/model/letter-model';
import { asInSquare } from '../squares/decoder';
import type { Searchable } from '../squares/search';
import { underKeywords } from '../squares/search/nearby';
import { CELLS, squareIn } from '../squares/square';
import { CORNERS, plainSquareOf } from './pairs';

const PAIRED_KEYWORDS = 150;

/** For each keyed square, ln of the share of the language's pairs that use each of its cells. */
function cellLogps(plain: Uint8Array, model: LetterModel): Float64Array[] {
  const shares = [new Float64Array(CELLS), new Float64Array(CELLS)];
  for (const a of range(CELLS))
    for (const b of range(CELLS)) {
      const share = Math.exp(model.runLogp(2, (at) => plain[at === 0 ? a : b]));
      shares[0][CORNERS[a * CELLS + b]] += share;
      shares[1][CORNERS[b * CELLS + a]] += share;
    }
  return shares.map((own) => own.map(Math.log));
}

/**
 * Each square writes every second letter, so its keywords are ranked by their counts, whatever the other one is.
 * The best are then judged in pairs.
 */
export const keywordGuesser =
  (letters: Uint8Array, model: LetterModel): Searchable['guess'] =>
  (start, words, logpOf) => {
    const counts = [new Float64Array(LATIN.length), new Float64Array(LATIN.length)];
    asInSquare(letters, start).forEach((letter, at) => counts[at % 2][letter]++);
    const [firsts, seconds] = cellLogps(plainSquareOf(start), model).map((logps, index) =>
      underKeywords(start, index, { ...words, count: PAIRED_KEYWORDS }, (key) => {
        let logp = 0;
        for (let cell = 0; cell < CELLS; cell++)
          logp += counts[index][key[index * CELLS + cell]] * logps[cell];
        return logp;
      }),
    );
    const secondSquares = seconds.map((key) => squareIn(key, 1));
    for (const key of firsts) {
      const logpWith = (square: Uint8Array): number => (key.set(square, CELLS), logpOf(key));
      key.set(maxBy(secondSquares, logpWith), CELLS);
    }
    return maxBy(firsts, logpOf);
  };
