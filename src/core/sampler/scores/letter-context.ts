import { APOSTROPHE } from '../../language/alphabet';
import type { Language } from '../../language/language';
import { NONE, ROOT } from '../../language/lexicon/word-trie';
import { SENTENCE_EDGE } from '../../language/model/word-model';
import type { TrialKey } from '../trial-key';
import { onGrid, type Tally } from './score';

export const P = { w: 0.5, stray: -6, poor: -2.5, bi: 1 };

export class LetterContextTally implements Tally {
  score: number;
  revision = 0;
  private readonly terms: Float64Array;
  private readonly old: Float64Array;
  private readonly best: Float64Array;
  private readonly last: Int32Array;
  private readonly plain: Uint8Array;
  private next = 0;
  constructor(
    private readonly language: Language,
    private readonly symbols: Uint8Array,
    private readonly key: TrialKey,
  ) {
    this.terms = new Float64Array(symbols.length);
    this.best = new Float64Array(symbols.length + 1);
    this.last = new Int32Array(symbols.length + 1);
    this.plain = symbols.slice();
    this.score = 0;
    this.score = this.rescore();
    this.old = this.terms.slice();
  }
  rescore(): number {
    const { symbols, terms, best, plain, last } = this;
    const { plainOf } = this.key;
    const {
      running,
      lexicon: { trie, logp },
      words,
    } = this.language;
    const n = symbols.length;
    let ctx = running.rowOf.length - 1;
    let total = 0;
    for (let i = 0; i < n; i++) {
      const l = (plain[i] = plainOf[symbols[i]]);
      total += terms[i] = running.logp(ctx, l);
      ctx = running.extend(ctx, l);
    }
    if (P.w > 0) {
      best.fill(-Infinity);
      best[0] = 0;
      last[0] = SENTENCE_EDGE;
      for (let s = 0; s < n; s++) {
        if (best[s] + P.stray > best[s + 1]) {
          best[s + 1] = best[s] + P.stray;
          last[s + 1] = NONE;
        }
        for (let e = s, node = ROOT; e < n; e++) {
          const from = node;
          node = trie.child(node, plain[e]);
          if (e > s) {
            let a = trie.child(from, APOSTROPHE);
            for (let f = e; a !== NONE && f < n; f++) {
              a = trie.child(a, plain[f]);
              if (a !== NONE && trie.wordAt[a] !== NONE) {
                const w = trie.wordAt[a];
                const v = best[s] + (P.bi ? words.bigram(last[s], w) : logp[w]);
                if (v > best[f + 1]) {
                  best[f + 1] = v;
                  last[f + 1] = w;
                }
              }
            }
          }
          if (node === NONE) break;
          const w = trie.wordAt[node];
          if (w === NONE || best[s] + logp[w] + 4 < best[e + 1]) continue;
          const v = best[s] + (P.bi ? words.bigram(last[s], w) : logp[w]);
          if (v > best[e + 1]) {
            best[e + 1] = v;
            last[e + 1] = w;
          }
        }
      }
    }
    this.next = onGrid((1 - P.w) * total + P.w * best[n]);
    return this.next - this.score;
  }
  commit(): void {
    this.score = this.next;
    this.old.set(this.terms);
    this.revision++;
  }
  revert(): void {
    this.terms.set(this.old);
  }
  isKnown(i: number): boolean {
    return this.terms[i] > P.poor;
  }
}
