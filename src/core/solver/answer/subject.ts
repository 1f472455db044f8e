import { PLAIN_SPAN } from '../../ciphers/codes/code';
import type { Subject } from '../../sampler/scores/score';
import type { Answer } from '.';

const PLAIN_SPANS = new RegExp(`^${PLAIN_SPAN} ?| ?${PLAIN_SPAN}`, 'g');

/** All that a race is told of an answer: how the paste was read, and nothing of its key. */
export const subjectOf = ({
  parse: { text, clues, kind, names },
  spacing,
  language,
}: Answer): Subject => ({
  text: text.replace(PLAIN_SPANS, ''),
  clues,
  kind,
  names,
  spacing,
  language: language.id,
});
