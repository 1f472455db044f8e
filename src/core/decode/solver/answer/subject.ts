import { PLAIN_SPAN } from '../../ciphers/codes/code';
import type { Subject } from '../../sampler/scores/score';
import type { Answer } from '.';

const PLAIN_SPANS = new RegExp(`^${PLAIN_SPAN} ?| ?${PLAIN_SPAN}`, 'g');

/** All that a race is told of an answer: how the paste was read, and of its key only the period or width. */
export function subjectOf({ parse, spacing, language, cipher }: Answer): Subject {
  const { text, clues, kind, names } = parse;
  const read = { kind, names, spacing, language: language.id };
  if (cipher?.shape === undefined) return { ...read, text: text.replace(PLAIN_SPANS, ''), clues };
  // The text stays whole, as a transposition counts every character of it.
  const { id, variant, reversal, shape } = cipher;
  return { ...read, text, clues: [], cipher: { id, variant, reversal, shape } };
}
