import { completed, openKey } from '../../../src/core/decode/ciphers/substitution/partial-key';
import { isSymbol, LETTERS } from '../../../src/core/decode/language/alphabet';
import { FIRST_LANGUAGE } from '../../../src/core/decode/language/languages';
import { looselySpelt } from '../../../src/core/decode/language/words/misspelling';
import { describeReading } from '../../../src/core/decode/solver/answer/describe';
import { hypothesesOf } from '../../../src/core/decode/solver/hypotheses';
import { parsesOf } from '../../../src/core/decode/solver/hypotheses/parses';
import { PARAMETERS } from '../../../src/core/decode/solver/parameters';
import { logJointOf } from '../../../src/core/decode/solver/rank/log-joint';
import { lettersOf } from '../../support/context';
import { load } from '../../support/english';

/** The full model's log joint of a reading that is given as `solve --json` gives it. */
async function logJointOfReading(text: string, { language, key: table, reading = '', keyword }) {
  const [quick, first] = [await load(language, 'quick'), await load(FIRST_LANGUAGE, 'quick')];
  const full = await load(language, 'full');
  const parses = parsesOf({ text, clues: [] }, [quick, first], PARAMETERS.paste);
  const inLanguage = { language: quick, isForeign: quick !== first };
  const scores = (await hypothesesOf(parses, 'substitution', inLanguage)).hypotheses.flatMap(
    (hypothesis) => {
      const { parse, problem } = hypothesis;
      const isLoose = [false, true].find(
        (isLooselySpelt) => describeReading({ parse, isLooselySpelt }) === reading,
      );
      const symbols = [...new Set(problem.message.symbols.filter(isSymbol))];
      const letters = symbols.map((symbol) => table[problem.message.names[symbol]]);
      if (isLoose === undefined || letters.includes(undefined)) return [];
      const key = openKey(full.alphabet);
      for (const [i, symbol] of symbols.entries()) key[symbol] = LETTERS.indexOf(letters[i]);
      const model = isLoose ? looselySpelt(full) : full;
      const search = problem.startSearch(model, [{ key: completed(key) }]);
      if (keyword) search.findKeyword();
      const candidate = search
        .ranked()
        .find((other) => symbols.every((symbol) => other.key[symbol] === key[symbol]));
      const spelling = isLoose ? PARAMETERS.choices.looseLogPrior : 0;
      return [logJointOf(hypothesis, candidate, PARAMETERS) + spelling];
    },
  );
  if (scores.length === 0) throw new Error(`No hypothesis reads "${text}" as "${reading}".`);
  return Math.max(...scores);
}

/** Whether the true key scores higher than the answer's. An answer without a key has lost to it. */
export async function isSearchError({ text, plaintext, language, answer }) {
  if (answer.cipher !== 'substitution') return true;
  const plain = lettersOf(plaintext);
  const key = Object.fromEntries(Array.from(lettersOf(text), (symbol, i) => [symbol, plain[i]]));
  const truth = await logJointOfReading(text, { language, key });
  return truth > (await logJointOfReading(text, answer));
}
