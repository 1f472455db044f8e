import type { Candidate } from '../../ciphers/cipher';
import { PLAIN_SPAN } from '../../ciphers/codes/code';
import { textOf, type Writing } from '../../message/message';
import type { Span } from '../../message/spans';
import { weightsIn } from '../confidence/probability';
import type { Parameters } from '../parameters';
import type { Result } from '../search/run-task';

/** The whole paste under one key. */
export interface Decipherment extends Writing {
  text: string;
  /** The parts of `text` that were plain already. */
  plainSpans: Span[];
  key: Uint8Array;
  /** Its share of the weight of all readings found. */
  weight: number;
}

/** Puts the plain text back where it stood. */
export function withPlainSpans(
  writing: Writing,
  texts: string[],
): Omit<Decipherment, 'key' | 'weight'> {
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

/** Writes out any of a result's candidates. */
export function deciphererOf(
  result: Result,
  parameters: Parameters,
): (candidate: Candidate) => Decipherment {
  const {
    hypothesis: { parse, problem },
    language,
    candidates,
  } = result;
  const write = problem.writer(language, candidates[0].key);
  const weights = weightsIn(result, parameters);
  return (candidate) => ({
    ...withPlainSpans(write(candidate.key), parse.plainSpans),
    key: candidate.key,
    weight: weights[candidates.indexOf(candidate)],
  });
}
