// What an answer in parts means for those who show it.
import { sum } from '../../../arrays';
import { isKeyed } from '../../ciphers/stage';
import type { Answer, Part } from '.';

export const isUnread = ({ plausibility }: Pick<Part, 'plausibility'>): boolean =>
  plausibility === 'poor';

export const textOfPart = ({ best }: Answer, { span }: Part): string => best.text.slice(...span);

/** How much is unread, in a sentence. Undefined if all of it reads. */
export function unreadWarning(answer: Answer): string | undefined {
  const { parts = [] } = answer;
  const unread = parts.filter(isUnread);
  if (unread.length === 0) return undefined;
  const sizeOf = (some: Part[]): number =>
    sum(some.map((part) => textOfPart(answer, part).replace(/[^\p{L}\p{N}]/gu, '').length));
  const percent = Math.min(99, Math.max(1, Math.round((100 * sizeOf(unread)) / sizeOf(parts))));
  return `About ${percent}% of this message is unread: it may be miscopied, under another key, or no text at all.`;
}

export const NO_SINGLE_KEY = 'No single key reads all of this message';

/**
 * A chain has one key for the whole text. Under a simple substitution it can still read one of several
 * parts. Under other kinds a slip leaves it without whole pairs or rows, or without a period.
 */
export const canBeRaced = ({ unsolved, parts = [] }: Answer): boolean =>
  !unsolved &&
  parts.every(({ stages }) => stages.filter(isKeyed).every(({ name }) => name === 'substitution'));

/** What to know of a race on this answer's message, or why there is none. Undefined unless it has parts. */
export const raceCaveat = (answer: Answer): string | undefined =>
  answer.parts &&
  `${NO_SINGLE_KEY}, so ${canBeRaced(answer) ? 'a chain can read only a part of it' : 'there is no race'}.`;
