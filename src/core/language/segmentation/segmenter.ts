import { APOSTROPHE, SPACE } from '../alphabet';
import type { Language } from '../language';
import { SENTENCE_EDGE } from '../model/word-model';
import { NONE, ROOT } from '../lexicon/word-trie';
import type { Layout, Word } from '../layout/layout';
import { CUT_SHORT_LOGP, interpolate } from '../scoring/token-logp';
import { UNKNOWN_LOGP, wordStartContext } from '../words/unknown-word';

const LONGEST_UNKNOWN_WORD = 12;
/** A way of reaching a letter is dropped if another is this much likelier. */
const MARGIN = 7;
/** What `unigramLogp` charges for a letter that is in no known word. */
const STRAY_LETTER_LOGP = -6;

/** The last word of one way to read the text so far. */
interface Path {
  score: number;
  word: number;
  start: number;
  previous: Path | undefined;
}

type WordVisitor = (word: number, end: number) => void;

/** Finds the likeliest words in a text that has no spaces. */
export class Segmenter {
  /** Punctuation ends a word, so one that starts at `i` ends by `limit[i]`. */
  private readonly limit: Int32Array;

  constructor(
    private readonly language: Language,
    { capitals: { length }, gaps }: Layout,
  ) {
    this.limit = new Int32Array(length);
    for (let i = length - 1, end = length; i >= 0; i--) {
      this.limit[i] = end;
      if (/[.,;:!?—()"“”\d]/.test(gaps[i])) end = i;
    }
  }

  /** By single words, with no context, and so far quicker than `logp`. */
  unigramLogp(letters: Uint8Array): number {
    const { logp } = this.language.lexicon;
    const { length } = letters;
    const best = new Float64Array(length + 1).fill(-Infinity);
    best[0] = 0;
    let start = 0;
    const visit: WordVisitor = (word, end) => {
      best[end] = Math.max(best[end], best[start] + logp[word]);
    };
    for (; start < length; start++) {
      best[start + 1] = Math.max(best[start + 1], best[start] + STRAY_LETTER_LOGP);
      this.visitWords(letters, ROOT, start, this.limit[start], visit);
    }
    return best[length];
  }

  logp(letters: Uint8Array): number {
    return this.bestPath(letters).score;
  }

  /** The likeliest words, in order. */
  words(letters: Uint8Array): Word[] {
    const words: Word[] = [];
    let end = letters.length;
    for (let path: Path | undefined = this.bestPath(letters); path; path = path.previous) {
      if (path.start < end) words.push({ start: path.start, end, id: path.word });
      end = path.start;
    }
    return words.toReversed();
  }

  /** Every known word that continues from `node`. Apostrophes are taken as read. */
  private visitWords(
    letters: Uint8Array,
    from: number,
    at: number,
    limit: number,
    visit: WordVisitor,
  ): void {
    const { trie } = this.language.lexicon;
    for (let node = from, end = at + 1; end <= limit; end++) {
      node = trie.child(node, letters[end - 1]);
      if (node === NONE) return;
      if (trie.wordAt[node] !== NONE) visit(trie.wordAt[node], end);
      const afterApostrophe = trie.child(node, APOSTROPHE);
      if (afterApostrophe === NONE) continue;
      if (trie.wordAt[afterApostrophe] !== NONE) visit(trie.wordAt[afterApostrophe], end);
      this.visitWords(letters, afterApostrophe, end, limit, visit);
    }
  }

  /** Viterbi's algorithm, keeping the best history of each word where it ends. */
  private bestPath(letters: Uint8Array): Path {
    const { words: model, spelling, lexicon } = this.language;
    const { length } = letters;
    // Lists are made as they are needed and dropped once read, so that they die young.
    const arriving = Array.from<Path[] | undefined>({ length: length + 1 });
    const bestArrival = new Float64Array(length + 1).fill(-Infinity);
    const arrive = (
      end: number,
      score: number,
      word: number,
      start: number,
      previous?: Path,
    ): void => {
      if (score < bestArrival[end] - MARGIN) return;
      bestArrival[end] = Math.max(bestArrival[end], score);
      (arriving[end] ??= []).push({ score, word, start, previous });
    };
    const logpAfter = (path: Path, word: number): number =>
      model.trigram(path.previous?.word ?? NONE, path.word, word);
    const firstContext = wordStartContext(spelling);

    arrive(0, 0, SENTENCE_EDGE, 0);
    for (let start = 0; ; start++) {
      const paths = (arriving[start] ?? []).filter(
        ({ score }) => score >= bestArrival[start] - MARGIN,
      );
      arriving[start] = undefined;
      const best = paths.reduce((a, b) => (b.score > a.score ? b : a));
      const stopped = best.score + logpAfter(best, SENTENCE_EDGE);
      if (start === length)
        return { ...best, score: Math.max(stopped, best.score + CUT_SHORT_LOGP) };
      paths.push({ score: stopped, word: SENTENCE_EDGE, start, previous: best });

      this.visitWords(letters, ROOT, start, this.limit[start], (word, end) => {
        let score = -Infinity;
        let from = best;
        for (const path of paths) {
          if (path.score <= score) continue;
          const logp = logpAfter(path, word);
          const total = path.score + interpolate(logp, lexicon.logp[word]);
          if (total > score) [score, from] = [total, path];
        }
        arrive(end, score, word, start, from);
      });

      let context = firstContext;
      let score = best.score + UNKNOWN_LOGP;
      const limit = Math.min(this.limit[start], start + LONGEST_UNKNOWN_WORD);
      for (let end = start + 1; end <= limit; end++) {
        const letter = letters[end - 1];
        score += spelling.logp(context, letter);
        context = spelling.extend(context, letter);
        const whole = score + spelling.logp(context, SPACE);
        if (whole > bestArrival[end]) arrive(end, whole, NONE, start, best);
      }
    }
  }
}
