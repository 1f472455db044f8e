import { cached } from '../../../cached';
import type { Lexicon } from './lexicon';
import { NONE } from './word-trie';

/** By node of the trie: ln p that a word begins so. It lets a search price a word before the word is whole. */
export const lookAheadOf = cached(({ trie, logp }: Lexicon): Float32Array => {
  const shares = new Float32Array(trie.wordAt.length);
  // Children come after their parents.
  for (let node = shares.length - 1; node >= 0; node--) {
    const [word, first] = [trie.wordAt[node], trie.firstChild[node]];
    let share = word === NONE ? 0 : Math.exp(logp[word]);
    for (let child = first + trie.childCount(node) - 1; child >= first; child--)
      share += shares[child];
    shares[node] = share;
  }
  for (let node = 0; node < shares.length; node++) shares[node] = Math.log(shares[node]);
  return shares;
});
