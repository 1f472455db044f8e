import { ASIDE } from '../cipher/codes/code';
import type { Subject } from '../sampler/scores/score';
import type { Answer } from './answer';

const ASIDES = new RegExp(`^${ASIDE} ?| ?${ASIDE}`, 'g');

/** All that a race is told of an answer: how the paste was read, and nothing of its key. */
export const subjectOf = ({
  way: { text, clues, kind, names },
  spacing,
  language,
}: Answer): Subject => ({
  text: text.replace(ASIDES, ''),
  clues,
  kind,
  names,
  spacing,
  language: language.id,
});
