import { SPACE } from '../alphabet';
import type { Language } from '../language';
import { SENTENCE_EDGE } from '../model/word-model';
import { NONE } from '../lexicon/word-trie';
import type { Layout, Word } from '../layout/layout';
import { CUT_SHORT_LOGP, interpolate } from '../scoring/token-logp';
import { UNKNOWN_LOGP, wordStartContext } from '../words/unknown-word';
import { WordEdges, wordLimits } from './word-edges';

const LONGEST_UNKNOWN_WORD = 12;
/** The beam: a path is dropped if another to the same place is this much likelier, in ln p. */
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

/** Finds the likeliest words in a text that has no spaces. */
export class Segmenter {
  private readonly limits: Int32Array;
  private readonly edges = new WordEdges();

  constructor(
    private readonly language: Language,
    layout: Layout,
  ) {
    this.limits = wordLimits(layout);
  }

  /** By single words, with no context, and so far quicker than `logp`. */
  unigramLogp(letters: Uint8Array): number {
    const { edges, limits } = this;
    const { logp, trie } = this.language.lexicon;
    const { length } = letters;
    const best = new Float64Array(length + 1).fill(-Infinity);
    best[0] = 0;
    for (let start = 0; start < length; start++) {
      best[start + 1] = Math.max(best[start + 1], best[start] + STRAY_LETTER_LOGP);
      edges.find(trie, letters, start, limits[start]);
      for (let i = 0; i < edges.count; i++) {
        const end = edges.ends[i];
        best[end] = Math.max(best[end], best[start] + logp[edges.words[i]]);
      }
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

  /** Viterbi's algorithm, keeping the best history of each word where it ends. */
  private bestPath(letters: Uint8Array): Path {
    const { edges, limits } = this;
    const { words: model, spelling, lexicon } = this.language;
    const { length } = letters;
    // Lists are made as they are needed and dropped once read, which keeps garbage collection cheap.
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

      edges.find(lexicon.trie, letters, start, limits[start]);
      for (let i = 0; i < edges.count; i++) {
        const word = edges.words[i];
        let score = -Infinity;
        let from = best;
        for (const path of paths) {
          if (path.score <= score) continue;
          const logp = logpAfter(path, word);
          const total = path.score + interpolate(logp, lexicon.logp[word]);
          if (total > score) [score, from] = [total, path];
        }
        arrive(edges.ends[i], score, word, start, from);
      }

      let context = firstContext;
      let score = best.score + UNKNOWN_LOGP;
      const limit = Math.min(limits[start], start + LONGEST_UNKNOWN_WORD);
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
