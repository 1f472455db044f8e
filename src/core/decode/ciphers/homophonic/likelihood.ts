import { sum } from '../../../arrays';
import { LATIN, MOST_LETTERS, OPEN } from '../../language/alphabet';
import { unevenness } from '../../message/chance';

/** A letter's homophones are used about equally often: each starts with this count. */
const PSEUDOCOUNT = 3;
/** The share of a key's symbols that are dealt out evenly, and not by the letters' frequencies. */
const EVEN_SHARE = 0.3;
/** Of single letters of prose, in nats. It differs little among the languages. */
export const LETTER_ENTROPY = 2.85;
/** How much likelier a symbol is after one that it has followed before, in prose. */
const REPEAT_ODDS = 1.5;

/** ln p of the choices among homophones, each estimated from the choices before it. */
export function channelLogp(symbols: Uint8Array, key: Uint8Array): number {
  const ofLetter = new Float64Array(MOST_LETTERS);
  const ofSymbol = new Float64Array(key.length).fill(PSEUDOCOUNT);
  for (const letter of key) ofLetter[letter] += PSEUDOCOUNT;
  let logp = 0;
  for (const symbol of symbols) logp += Math.log(ofSymbol[symbol]++ / ofLetter[key[symbol]]++);
  return logp;
}

/** What `channelLogp` is likely to be under the right key, whatever that is. */
export const expectedChannelLogp = (symbols: Uint8Array, count: number): number =>
  Math.min(
    0,
    symbols.length * (LETTER_ENTROPY - Math.log(count)) + Math.max(0, unevenness(symbols, count)),
  );

/** Common letters get more symbols. What the clues give is free. */
export const keyLogp = (key: Uint8Array, pinned: Uint8Array, shares: readonly number[]): number =>
  sum(
    Array.from(key, (letter, symbol) =>
      pinned[symbol] === OPEN
        ? Math.log((1 - EVEN_SHARE) * (shares[letter] ?? 0) + EVEN_SHARE / LATIN.length)
        : 0,
    ),
  );

/** Homophones even out the symbols' counts, but pairs of them still repeat more than by chance. */
export function evidenceIn(symbols: Uint8Array, count: number): number {
  const hasFollowed = new Uint8Array(count * count);
  const followers = new Uint8Array(count);
  let repeats = 0;
  for (let at = 1; at < symbols.length; at++) {
    const pair = symbols[at - 1] * count + symbols[at];
    const total = 1 + ((REPEAT_ODDS - 1) * followers[symbols[at - 1]]) / count;
    repeats += Math.log((hasFollowed[pair] ? REPEAT_ODDS : 1) / total);
    followers[symbols[at - 1]] += 1 - hasFollowed[pair];
    hasFollowed[pair] = 1;
  }
  return Math.max(repeats, unevenness(symbols, count));
}
