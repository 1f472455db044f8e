import { isSymbol } from '../../language/alphabet';
import { cumulative, drawFrom, randomIndex } from '../../../random';
import { fromCipher } from './from-cipher';
import type { ProposalRule } from './rule';

export const wholeWord: ProposalRule = {
  name: 'Whole word',
  summary: 'Half the time, guesses a whole word that fits the pattern.',
  inChapter: false,
  samplesPosterior: false,
  // Its leaps are long, and at temperature 1 it gets stuck in about one run in ten.
  defaultTemperature: 3,
  attach(context) {
    const { key, random } = context;
    const { lexicon, units: words } = context.scorer;
    const otherwise = fromCipher.attach(context);
    if (context.scorer.spacing === 'none') return otherwise;
    const choices: { ids: Int32Array; totals: Float64Array }[] = [];
    const totalsOf = new Map<Int32Array, Float64Array>();

    function choicesFor(word: number): (typeof choices)[number] {
      const { ids } = lexicon.wordsLike(
        words.symbols.subarray(words.start[word], words.start[word + 1]),
      );
      const totals =
        totalsOf.get(ids) ?? cumulative(Array.from(ids, (id) => Math.exp(lexicon.logp[id] / 2)));
      totalsOf.set(ids, totals);
      return { ids, totals };
    }

    return {
      propose(): void {
        if (random() < 0.5) return otherwise.propose();
        const word = randomIndex(random, words.repeats.length);
        const { ids, totals } = (choices[word] ??= choicesFor(word));
        if (ids.length === 0) return otherwise.propose();
        let from = lexicon.wordStart[ids[drawFrom(random, totals)]];
        for (let at = words.start[word]; at < words.start[word + 1]; at++, from++) {
          if (isSymbol(words.symbols[at])) key.pair(lexicon.codes[from], words.symbols[at]);
        }
      },
    };
  },
};
