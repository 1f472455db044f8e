import { LATIN } from '../../language/alphabet';
import { CELLS } from '../squares/square';

/** The count that each letter starts with. It is high, as Playfair's letters are far more even than prose's. */
const LETTER_PSEUDOCOUNT = 2.5;
/** How many pairs must have been seen before they count for as much as their letters do. */
const PAIR_PSEUDOCOUNT = 400;

/** Against even letters: there are only 25, no pair is doubled, and pairs repeat as those of prose do. */
export function evidenceIn(letters: Uint8Array): number {
  const ofLetter = new Float64Array(LATIN.length).fill(LETTER_PSEUDOCOUNT);
  const ofPair = new Int32Array(LATIN.length ** 2);
  let logp = 0;
  for (let at = 0; at < letters.length; at += 2) {
    const [a, b] = [letters[at], letters[at + 1]];
    const total = at + CELLS * LETTER_PSEUDOCOUNT;
    const byLetters = ((ofLetter[a] / total) * ofLetter[b]) / (total - ofLetter[a]);
    const seen = ofPair[a * LATIN.length + b]++;
    logp += Math.log((seen + PAIR_PSEUDOCOUNT * byLetters) / (at / 2 + PAIR_PSEUDOCOUNT));
    ofLetter[a]++;
    ofLetter[b]++;
  }
  return logp + letters.length * Math.log(LATIN.length);
}
