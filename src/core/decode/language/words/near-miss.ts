import type { Lexicon } from '../lexicon/lexicon';
import { NONE, ROOT } from '../lexicon/word-trie';
import { SLIP_LOGP } from './slips';

/** Any shorter string is one such slip from some word. */
const SHORTEST = { droppedOrSwapped: 3, addedOrChanged: 4 };

/** ln p of a string as a known word with one careful writer's slip, which is never in its first letter. */
export function nearMissLogp({ trie, logp }: Lexicon, word: Uint8Array): number {
  if (word.length < SHORTEST.droppedOrSwapped) return -Infinity;
  const takesAnySlip = word.length >= SHORTEST.addedOrChanged;
  let best = -Infinity;
  function finish(node: number, from: number, slipLogp: number): void {
    if (node === NONE || from > word.length) return;
    const id = trie.find(word, from, word.length, node);
    if (id !== NONE) best = Math.max(best, slipLogp + logp[id]);
  }
  const after = (node: number, at: number): number =>
    node === NONE || at >= word.length ? NONE : trie.child(node, word[at]);

  for (let at = 1, node = after(ROOT, 0); node !== NONE; node = after(node, at++)) {
    const first = trie.firstChild[node];
    for (let child = first, end = first + trie.childCount(node); child < end; child++) {
      finish(child, at, SLIP_LOGP.dropped.careful);
      if (takesAnySlip) finish(child, at + 1, SLIP_LOGP.changed.careful);
    }
    if (takesAnySlip) finish(node, at + 1, SLIP_LOGP.added.careful);
    finish(after(after(node, at + 1), at), at + 2, SLIP_LOGP.swapped.careful);
  }
  return best;
}
