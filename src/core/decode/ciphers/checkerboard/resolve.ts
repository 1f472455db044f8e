// Where a side repeats a letter, a pair may stand for several letters, and only the language can choose.
import { maxBy } from '../../../arrays';
import type { Language } from '../../language/language';
import type { LetterModel } from '../../language/model/letter-model';
import { plaintextScorer } from '../../language/plaintext';
import type { Message, Spacing } from '../../message/message';

/** How many letters on each side are read to choose one by words. */
const REACH = 18;
const TOGETHER = 3;
/** Bounds the work on a long message. */
const MOST_TRIED = 300;
/** In ln p. A path that is further behind the best is dropped. */
const MARGIN = 12;

interface Path {
  letter: number;
  logp: number;
  before?: Path;
}

/** The likeliest of each symbol's `choices` by letter n-grams, by Viterbi's algorithm. */
export function byNgrams(symbols: Uint8Array, choices: number[][], model: LetterModel): Uint8Array {
  let paths = new Map<number, Path>([[model.emptyContext, { letter: 0, logp: 0 }]]);
  let best = paths.get(model.emptyContext);
  for (const symbol of symbols) {
    const floor = (best?.logp ?? 0) - MARGIN;
    const longer = new Map<number, Path>();
    best = undefined;
    for (const [context, before] of paths)
      for (const letter of before.logp < floor ? [] : choices[symbol]) {
        const path = { letter, logp: before.logp + model.logp(context, letter), before };
        const next = model.extend(context, letter);
        if (path.logp > (longer.get(next)?.logp ?? -Infinity)) longer.set(next, path);
        if (!best || path.logp > best.logp) best = path;
      }
    paths = longer;
  }
  const letters = new Uint8Array(symbols.length);
  for (let at = letters.length - 1; best?.before; best = best.before) letters[at--] = best.letter;
  return letters;
}

/** The same, and then a few letters at a time by the words around them. */
export function byWords(
  { symbols, gaps, capitals }: Message,
  choices: number[][],
  spacing: Spacing,
  language: Language,
): Uint8Array {
  const letters = byNgrams(symbols, choices, language.letterNgrams);
  const open = [...symbols.keys()].filter((at) => choices[symbols[at]].length > 1);
  open.slice(0, MOST_TRIED).forEach((at, i) => {
    const [from, to] = [Math.max(0, at - REACH), Math.min(letters.length, at + REACH)];
    const layout = { gaps: gaps.slice(from, to + 1), capitals: capitals.slice(from, to) };
    // A wrong word may have several wrong letters, no one of which mends it.
    const trials = open
      .slice(i, i + TOGETHER)
      .filter((place) => place < at + REACH / 2)
      .reduce(
        (texts, place) =>
          texts.flatMap((text) =>
            choices[symbols[place]].map((letter) => text.with(place - from, letter)),
          ),
        [letters.slice(from, to)],
      );
    letters.set(maxBy(trials, plaintextScorer(language, layout, spacing)), from);
  });
  return letters;
}
