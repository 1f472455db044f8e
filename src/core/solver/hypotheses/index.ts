import { sum } from '../../arrays';
import type { KeyProblem } from '../../ciphers/cipher';
import { substitution } from '../../ciphers/substitution';
import { InputError } from '../../input-error';
import type { Language } from '../../language/language';
import type { LanguageId } from '../../language/languages';
import type { Parameters, PasteParameters } from '../parameters';
import type { Puzzle } from '../puzzle';
import type { Parse } from './parse';
import { parsesOf } from './parses';
import { marksLogp } from './plain-logp';

/** All that is supposed about a paste, but for the key. */
export interface Hypothesis {
  parse: Parse;
  problem: KeyProblem;
  language: LanguageId;
  /** Whether the language is another than the first, or than the one that the user chose. */
  isForeign: boolean;
  /** ln p of its codes and its spacing. */
  logPrior: number;
  /** ln p of what the key leaves as it is: plain spans, punctuation and digits. */
  unkeyedLogp: number;
}

export const logPriorOf = ({ logPrior, isForeign }: Hypothesis, parameters: Parameters): number =>
  logPrior + (isForeign ? parameters.foreignLogPrior : 0);

/**
 * A long message's sample always has its two ends, and its score is scaled up. An end that is set aside
 * is scaled up alike, or any heading that reads a little worse than prose would be taken as plain.
 */
function unkeyedLogpOf(
  parse: Parse,
  { message, sample, spacing }: KeyProblem,
  costs: PasteParameters,
): number {
  const scale = message.symbols.length / sample.symbols.length;
  return parse.logp + (scale - 1) * parse.edgeLogOdds + marksLogp(message, spacing, costs);
}

export interface Hypotheses {
  hypotheses: Hypothesis[];
  /** Why the plainest parse that was turned down could not be used, such as a clue that does not fit. */
  refusal: InputError | undefined;
}

/** Every hypothesis in one language. The plain spans may be in that language or the first. */
export function hypothesesIn(
  puzzle: Puzzle,
  language: Language,
  first: Language,
  { paste: costs }: Parameters,
): Hypotheses {
  const refusals: { parse: Parse; error: InputError }[] = [];
  const hypotheses = parsesOf(puzzle, [...new Set([language, first])], costs).flatMap((parse) => {
    try {
      return substitution.problemsIn(parse, language).map((problem) => ({
        parse,
        problem,
        language: language.id,
        isForeign: language !== first,
        logPrior: sum(parse.layers.map(({ logPrior }) => logPrior)) + problem.logPrior,
        unkeyedLogp: unkeyedLogpOf(parse, problem, costs),
      }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push({ parse, error });
      return [];
    }
  });
  const plainest = refusals.findLast(({ parse }) => !parse.isDecoded) ?? refusals[0];
  return { hypotheses, refusal: plainest?.error };
}
