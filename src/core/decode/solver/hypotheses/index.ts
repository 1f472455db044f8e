import { REVERSAL_LOG_PRIOR } from '../../message/direction';
import { gapsLogpOf, hasFalseBreaks } from '../../message/spacing';
import { sum } from '../../../arrays';
import type { Cryptanalysis } from '../../ciphers/cryptanalysis';
import { CIPHERS, cryptanalysisOf, type CipherId } from '../../ciphers';
import { codeOf } from '../../ciphers/codes';
import type { KeyProblem } from '../../ciphers/key-problem';
import { InputError, TooManySymbols } from '../../../input-error';
import type { Language } from '../../language/language';
import type { LanguageId } from '../../language/languages';
import type { Parameters } from '../parameters';
import type { Parse } from './parse';

/** All that is supposed about a paste, but for the key. */
export interface Hypothesis {
  parse: Parse;
  cipher: CipherId;
  cryptanalysis: Cryptanalysis;
  problem: KeyProblem;
  language: LanguageId;
  /** Whether the language is another than the first, or than the one that the user chose. */
  isForeign: boolean;
  /** ln p of its stages, its cipher and its spacing. */
  logPrior: number;
  /** ln p of what the key leaves as it is: plain spans, punctuation, digits and any outer key. */
  unkeyedLogp: number;
}

export const hasKeyedCode = ({ parse }: Hypothesis): boolean =>
  parse.stages.some((stage) => codeOf(stage)?.hasKey);

/** Whether it neither turns the text round, drops its word breaks, uses the key unusually, nor takes off a code that nothing speaks for. */
export const isAsLaidOut = ({ parse, problem }: Hypothesis): boolean =>
  !parse.isFallback &&
  !problem.reversal &&
  !problem.isUnusual &&
  !hasFalseBreaks(problem.message, problem.spacing);

export const logPriorOf = ({ logPrior, isForeign }: Hypothesis, parameters: Parameters): number =>
  logPrior + (isForeign ? parameters.foreignLogPrior : 0);

/**
 * A long message's sample always has its two ends, and its score is scaled up. An end that is set aside
 * is scaled up alike, or any heading that reads a little worse than prose would be taken as plain.
 */
function unkeyedLogpOf(parse: Parse, { message, sample, spacing }: KeyProblem): number {
  const scale = message.symbols.length / sample.symbols.length;
  return (
    parse.logp +
    parse.keyLogp +
    parse.evidence +
    (scale - 1) * parse.edgeLogOdds +
    gapsLogpOf(message)[spacing]
  );
}

export interface Hypotheses {
  hypotheses: Hypothesis[];
  /** Why the plainest parse that was turned down could not be used, such as a clue that does not fit. */
  refusal: InputError | undefined;
}

/** How seldom a fixed code such as Morse lies over a keyed cipher, as a share. */
const UNDER_CODE = { never: 0, seldom: 0.2, usually: 1 };

/** Every hypothesis that puts the cipher under one of the parses, in one language. */
export async function hypothesesOf(
  parses: Parse[],
  cipher: CipherId,
  { language, isForeign }: { language: Language; isForeign: boolean },
): Promise<Hypotheses> {
  const cryptanalysis = await cryptanalysisOf(cipher);
  const { includesIdentity, logPrior: kindLogPrior } = CIPHERS[cipher];
  const refusals: { parse: Parse; error: InputError }[] = [];
  function under(parse: Parse): Hypothesis[] {
    const isReversed = parse.stages.some(({ name }) => name === 'reversed');
    // To drop the spaces again would leave the symbol that stood for them unpaid for.
    const needsBreaks = parse.stages.at(-1)?.name === 'space';
    const share = includesIdentity ? 1 : UNDER_CODE[parse.keyed];
    const hasPrintedKey = parse.key !== undefined && parse.printed.texts.length > 0;
    const logPrior =
      sum(parse.stages.map((stage) => stage.logPrior)) +
      Math.log(share) +
      (parse.isChosen && !hasPrintedKey ? 0 : kindLogPrior);
    try {
      return (share === 0 ? [] : cryptanalysis.problemsIn(parse, language))
        .filter(({ reversal }) => !reversal || !(parse.isFallback || isReversed))
        .filter(({ isUnusual }) => !(isUnusual && parse.isFallback))
        .filter(({ spacing }) => !needsBreaks || spacing === 'words')
        .map((problem) => ({
          parse,
          cipher,
          cryptanalysis,
          problem,
          language: language.id,
          isForeign,
          logPrior: logPrior + problem.logPrior + (problem.reversal ? REVERSAL_LOG_PRIOR : 0),
          unkeyedLogp: unkeyedLogpOf(parse, problem),
        }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push({ parse, error });
      return [];
    }
  }
  const hypotheses = parses.flatMap(under);
  const plain = refusals.filter(({ parse }) => !parse.isDecoded);
  const plainest =
    plain.findLast(({ error }) => !(error instanceof TooManySymbols)) ??
    plain.at(-1) ??
    refusals[0];
  return { hypotheses, refusal: plainest?.error };
}
