import { maxBy } from '../../arrays';
import { caesarKey } from '../../ciphers/substitution/key';
import { partialKey } from '../../ciphers/substitution/partial-key';
import { fold, LATIN } from '../../language/alphabet';
import { FIRST_LANGUAGE, LANGUAGES } from '../../language/languages';
import { lettersUnder } from '../../message/message';
import { answerOf, withPlainSpans, type Answer, type Candidate } from '../answer';
import type { OtherCipher } from './other-ciphers';
import { DIFFERENT_SHARE } from './plausibility';

/** An answer this near the best, in ln p, is its rival. */
const RIVAL_MARGIN = 3;

export const ranked = (answers: Candidate[]): Candidate[] =>
  answers.toSorted((a, b) => b.standing - a.standing);

const lettersIn = ({ best }: Answer): string => fold(best.text, LATIN).replace(/[^a-z]/g, '');

/** By the runs of three letters that one has and the other lacks, as two ways need not line up. */
function differ(a: Answer, b: Answer): boolean {
  const [own, other] = [a, b].map((answer) => lettersIn(answer).slice(0, 300));
  const missing = Array.from(own).filter((_, i) => !other.includes(own.slice(i, i + 3)));
  return missing.length > 2 * DIFFERENT_SHARE * own.length;
}

/** The best of the answers from all ways and languages, in the light of the others. `glances` can only be rivals. */
export function choose(answers: Candidate[], glances: Candidate[]): Answer {
  const [first] = ranked(answers);
  // Nonsense is no better for being foreign, or backwards.
  if (first.plausibility === 'poor')
    return answerOf(
      ranked(answers).find(
        ({ language, way }) => language.id === FIRST_LANGUAGE && !way.isFallback,
      ) ?? first,
    );
  const best = answerOf(first);
  const others = ranked([...answers, ...glances])
    .filter(
      (other) =>
        other !== first && other.plausibility !== 'poor' && other.standing > best.standing - 20,
    )
    .map(answerOf)
    .filter((other) => differ(best, other));
  // English wins a tie by its prior, but the user is still told of the tie.
  const fit = ({ standing, language }: Answer): number =>
    standing - LANGUAGES[language.id].logPrior;
  const rivals = others
    .filter((other) => other.language.id !== best.language.id)
    .filter((other) => fit(other) > fit(best) || other.standing > best.standing - RIVAL_MARGIN)
    .filter(
      (other, i, all) => all.findIndex(({ language }) => language.id === other.language.id) === i,
    )
    .map(({ language: { id, name }, best: { text } }) => ({ id, name, text }));
  const close = others.find(({ standing }) => standing > best.standing - RIVAL_MARGIN);
  if (!close || best.doubt) return { ...best, rivals };
  return {
    ...best,
    rivals,
    plausibility: 'weak',
    doubt: {
      rivals: close.language.id === best.language.id ? [close.best.text] : [],
      helpfulSymbol: maxBy(best.symbols, ({ count, isPinned }) => (isPinned ? 0 : count)).symbol,
    },
    symbols: best.symbols.map((symbol) => ({ ...symbol, isSure: symbol.isPinned })),
  };
}

/** The message left as it is, since any key would only give nonsense. */
export function unsolved(answer: Answer, looksLike: OtherCipher): Answer {
  const { message, way } = answer;
  const key = partialKey(caesarKey(0));
  const writing = { letters: lettersUnder(message, key), gaps: message.gaps };
  return {
    ...answer,
    looksLike,
    plausibility: 'poor',
    best: { ...withPlainSpans(writing, way.plainSpans), key, weight: 1 },
    alternatives: [],
    symbols: [],
    rivals: [],
    keyName: null,
    keyword: undefined,
    doubt: undefined,
  };
}
