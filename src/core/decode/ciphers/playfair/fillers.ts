import { range } from '../../../arrays';
import { cached } from '../../../cached';
import { LATIN, OPEN } from '../../language/alphabet';
import { padding, type Fillers } from '../squares/plaintext';
import { rowAfter } from '../squares/search/scorer';
import { Q, X } from '../squares/square';

/** ln p that every doubled letter is parted, even between two pairs. */
const ODD_FILLER_LOGP = -4;

/** Q parts a doubled X, which X cannot. */
export const partsDouble = (letters: ArrayLike<number>, at: number): boolean =>
  letters[at] === (letters[at - 1] === X ? Q : X) && letters[at - 1] === letters[at + 1];

/** A filler is needed only as the second of a pair. Some writers part every doubled letter, and then none is left. */
export const fillers: Fillers = (letters) => {
  const mayPartAll = letters.every((letter, at) => letter !== letters[at + 1]);
  const places = padding(letters);
  for (let at = 1; at < letters.length; at++)
    if (partsDouble(letters, at) && (at % 2 === 1 || mayPartAll))
      places.set(at, at % 2 === 1 ? 0 : ODD_FILLER_LOGP);
  return places;
};

/** 4-gram costs under which the letters around a filler are read as if it were not there. */
export const costsWithFillers = cached((prose: Int8Array): Int8Array => {
  const table = prose.slice();
  for (const letter of range(LATIN.length)) {
    const doubled = rowAfter(OPEN, letter, letter);
    table.set(prose.subarray(doubled, doubled + LATIN.length), rowAfter(letter, X, letter));
    for (const before of range(OPEN + 1)) table[rowAfter(before, letter, X) + letter] = 0;
  }
  return table;
});
