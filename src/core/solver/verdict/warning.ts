import { quote } from '../../input-error';
import type { Answer } from '../answer';
import type { Puzzle } from '../solve';

/** What the user should know before trusting an answer, if anything. */
export function warningAbout(
  answer: Answer,
  { clues, language }: Pick<Puzzle, 'clues' | 'language'>,
): string | undefined {
  const { name } = answer.language;
  const hasClues = clues.length > 0;
  if (answer.plausibility === 'poor') {
    const tried = language ? name : `${name} or another language that is known here`;
    return `This does not look like a simple substitution of ${tried}${hasClues ? ', or else a clue is wrong' : ''}.`;
  }
  const [rival] = answer.rivals;
  if (rival) return `This is short enough to fit ${rival.name} too: ${quote(rival.text)}.`;
  if (answer.plausibility === 'good') return undefined;
  const why = hasClues
    ? 'a clue may be wrong'
    : 'it may be too short to settle, or another kind of cipher';
  return `This reads only weakly as ${name}: ${why}.`;
}
