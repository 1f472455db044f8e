import { CIPHERS } from '../../ciphers';
import { quote } from '../../../input-error';
import { fold, LATIN } from '../../language/alphabet';
import { shownName } from '../../message/message';
import type { Answer } from '.';
import { unreadWarning } from './parts';
import type { Puzzle } from '../puzzle';
import { wrongHintsIn } from './wrong-hints';

const list = (items: string[]): string => new Intl.ListFormat('en-GB').format(items);

const MOST_NAMED_KINDS = 3;

function aboutUnsolved(
  { searched, resembles }: NonNullable<Answer['unsolved']>,
  languages: string,
): string {
  return [
    `This is unsolved: nothing reads as ${languages}.`,
    `Tried: ${searched.length > MOST_NAMED_KINDS ? `${searched.length} kinds of cipher` : list(searched.map((id) => CIPHERS[id].name))}.`,
    resembles
      ? `It looks most like: ${CIPHERS[resembles].name}. A word of the answer, or more text, may help.`
      : 'It may help to name the cipher.',
  ].join(' ');
}

const lettersOf = (text: string): string => fold(text, LATIN).replace(/[^a-z]/g, '');

/** Substitution refuses a word that has no place. Under the other kinds a reading may win without it. */
const missingWord = ({ best, symbols }: Answer, clues: readonly string[]): string | undefined =>
  symbols.length > 0
    ? undefined
    : clues.find((clue) => !clue.includes('=') && !lettersOf(best.text).includes(lettersOf(clue)));

function aboutReading(
  answer: Answer,
  { clues, language, key }: Pick<Puzzle, 'clues' | 'language' | 'key'>,
): string | undefined {
  const { unsolved, plausibility, doubt, message } = answer;
  const { name } = answer.language;
  const hasClues = clues.length > 0;
  const tried = language ? name : `${name} or another language that is known here`;
  if (unsolved) return aboutUnsolved(unsolved, tried);
  const unread = unreadWarning(answer);
  if (unread) return unread;
  if (plausibility === 'poor' && !doubt) {
    const why =
      key !== undefined
        ? 'the key may be wrong'
        : hasClues
          ? 'a clue may be wrong'
          : 'it may be another kind of cipher';
    return `This does not read as ${tried}: ${why}.`;
  }
  const remarks = answer.rivals
    .slice(0, 1)
    .map((rival) => `It would fit ${rival.name} too: ${quote(rival.text)}.`);
  const missing = missingWord(answer, clues);
  if (missing) remarks.unshift(`No likely reading has ${quote(missing)} in it.`);
  if (doubt) {
    const others = doubt.rivals
      .slice(0, 2 - remarks.length)
      .map(quote)
      .join(' or ');
    return [
      `Too short to settle${others ? `: it could also be ${others}` : ''}.`,
      ...remarks,
      doubt.helpfulSymbol === undefined
        ? 'A word of the answer would help.'
        : `A clue for ${shownName(message, doubt.helpfulSymbol)} would help most.`,
    ].join(' ');
  }
  if (plausibility === 'good') return remarks.join(' ') || undefined;
  const why = hasClues ? 'a clue may be wrong' : 'it may be oddly spelt, or another kind of cipher';
  return [`This reads only weakly as ${name}: ${why}.`, ...remarks].join(' ');
}

const MOST_NAMED_HINTS = 5;

function aboutWrong(noun: string, hints: string[], { unsolved }: Answer): string | undefined {
  if (hints.length === 0) return undefined;
  const unnamed = hints.length - MOST_NAMED_HINTS;
  const named = list([
    ...hints.slice(0, MOST_NAMED_HINTS).map(quote),
    ...(unnamed > 0 ? [`${unnamed} more`] : []),
  ]);
  const subject = hints.length === 1 ? `${noun} ${named} does` : `${noun}s ${named} do`;
  return `The printed ${subject} not ${unsolved ? 'decipher it' : 'fit this answer'}.`;
}

/** What the user should know before trusting an answer, if anything. */
export function warningAbout(
  answer: Answer,
  puzzle: Pick<Puzzle, 'clues' | 'language' | 'key'>,
): string | undefined {
  const { keys, clues } = wrongHintsIn(answer);
  const sentences = [
    aboutReading(answer, puzzle),
    aboutWrong('key', puzzle.key === undefined ? keys : [], answer),
    aboutWrong('clue', clues, answer),
  ];
  return sentences.filter(Boolean).join(' ') || undefined;
}
