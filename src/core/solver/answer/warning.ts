import { quote } from '../../input-error';
import { shownName } from '../../message/message';
import type { Answer } from '.';
import type { Puzzle } from '../puzzle';
import type { OtherCipher } from '../rank/other-ciphers';

const OTHER_CIPHERS: Record<OtherCipher, string> = {
  vigenere: 'a Vigenère cipher, whose shift changes from letter to letter',
  transposition: 'a transposition: the right letters, in another order',
  base64: 'Base64, which any Base64 decoder reads',
};

/** What the user should know before trusting an answer, if anything. */
export function warningAbout(
  answer: Answer,
  { clues, language }: Pick<Puzzle, 'clues' | 'language'>,
): string | undefined {
  const { looksLike, plausibility, doubt, message } = answer;
  const { name } = answer.language;
  const hasClues = clues.length > 0;
  if (looksLike)
    return `This looks like ${OTHER_CIPHERS[looksLike]}. Ridgewalk solves only simple substitutions.`;
  if (plausibility === 'poor' && !doubt) {
    const tried = language ? name : `${name} or another language that is known here`;
    return `This does not look like a simple substitution of ${tried}${hasClues ? ', or else a clue is wrong' : ''}.`;
  }
  const remarks = answer.rivals
    .slice(0, 1)
    .map((rival) => `It would fit ${rival.name} too: ${quote(rival.text)}.`);
  if (doubt) {
    const others = doubt.rivals
      .slice(0, 2 - remarks.length)
      .map(quote)
      .join(' or ');
    return [
      `Too short to settle${others ? `: it could also be ${others}` : ''}.`,
      ...remarks,
      `A clue for ${shownName(message, doubt.helpfulSymbol)} would help most.`,
    ].join(' ');
  }
  if (plausibility === 'good') return remarks[0];
  const why = hasClues ? 'a clue may be wrong' : 'it may be oddly spelt, or another kind of cipher';
  return [`This reads only weakly as ${name}: ${why}.`, ...remarks].join(' ');
}
