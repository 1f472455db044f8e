import { cached } from '../../../cached';
import { FALSE_BREAKS, keyedStage, type Stage } from '../../ciphers/stage';
import type { LanguageId } from '../../language/languages';
import { REVERSALS } from '../../message/direction';
import { hasFalseBreaks } from '../../message/spacing';
import type { Reading } from './readings';
import { PLAIN_SPAN } from '../../ciphers/codes/code';
import { textOf, type Writing } from '../../message/message';
import type { Span } from '../../message/spans';
import type { Result } from '../schedule/run-task';

/** The whole paste under one key. */
export interface Decipherment extends Writing {
  text: string;
  /** The parts of `text` that were plain already. */
  plainSpans: Span[];
  key: Uint8Array;
  /** Its share of the weight of all readings found. */
  weight: number;
  /** From the outside in. */
  stages: Stage[];
  language: LanguageId;
}

/** Puts the plain text back where it stood. */
export function withPlainSpans(
  writing: Writing,
  texts: string[],
): Writing & Pick<Decipherment, 'text' | 'plainSpans'> {
  if (texts.length === 0) return { ...writing, text: textOf(writing), plainSpans: [] };
  const plainSpans: Span[] = [];
  let at = 0;
  const gaps = writing.gaps.map((gap, i) => {
    const [first, ...rest] = gap.split(PLAIN_SPAN);
    // A span brings its own white space.
    let whole = rest.length > 0 ? first.trimEnd() : first;
    rest.forEach((part, index) => {
      const span = texts[plainSpans.length] ?? '';
      plainSpans.push([at + whole.length, at + whole.length + span.length]);
      whole += span + (index < rest.length - 1 ? part.trim() : part.trimStart());
    });
    at += whole.length + (writing.letters[i]?.length ?? 0);
    return whole;
  });
  return { ...writing, gaps, text: textOf({ ...writing, gaps }), plainSpans };
}

function stagesOf({
  result: { hypothesis },
  candidate: { key, name },
}: Omit<Reading, 'letters'>): Stage[] {
  const { parse, cipher, problem } = hypothesis;
  const { message, spacing, variant, reversal } = problem;
  const keyed = keyedStage(cipher, problem.writeKey(key), variant);
  const stages: (Stage | false | undefined)[] = [
    ...parse.stages.map((stage) => ({
      name: stage.name,
      key: stage.key,
      description: stage.description,
    })),
    hasFalseBreaks(message, spacing) && FALSE_BREAKS,
    name !== '' && {
      ...keyed,
      description:
        name ?? keyedStage(cipher, problem.showKey?.(key) ?? keyed.key, variant).description,
    },
    reversal && {
      name: 'reversed',
      key: reversal === 'words' ? reversal : undefined,
      description: REVERSALS[reversal],
    },
  ];
  return stages.filter((stage) => typeof stage === 'object');
}

/** The model is too sure of itself over so few words. */
const CLOSE_CALL_TEMPERATURE = 2;

const writerOf = cached(({ hypothesis, language, candidates }: Result) =>
  hypothesis.problem.writer(language, candidates[0].key),
);

/** The reading under the same key, with a filler taken the other way wherever that is a close call. */
export function closeCallsOf(
  reading: Omit<Reading, 'letters'>,
  whole: Decipherment,
): Decipherment[] {
  const { result, candidate } = reading;
  const { cryptanalysis, parse } = result.hypothesis;
  const calls = cryptanalysis.closeCalls?.(result.language, writerOf(result)(candidate.key)) ?? [];
  return calls.map(({ logOdds, ...writing }) => ({
    ...whole,
    ...withPlainSpans(writing, parse.plainSpans),
    weight: whole.weight / (1 + Math.exp(-Math.min(0, logOdds) / CLOSE_CALL_TEMPERATURE)),
  }));
}

/** Writes a reading out in full. */
export function deciphermentOf(reading: Omit<Reading, 'letters'>): Decipherment {
  const {
    result,
    candidate: { key },
    weight,
  } = reading;
  return {
    ...withPlainSpans(writerOf(result)(key), result.hypothesis.parse.plainSpans),
    key,
    weight,
    stages: stagesOf(reading),
    language: result.language.id,
  };
}
