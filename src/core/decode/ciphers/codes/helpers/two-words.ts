import { spansOf, type Span } from '../../../message/spans';

const [DOT, DASH, GAP] = ['dot|dit|di', 'dash|dah', 'slash|space|pause|break'];
const SPOKEN = new RegExp(`(${DOT})|(${DASH})|${GAP}`, 'gi');
const SPOKEN_STRETCH = new RegExp(
  String.raw`\b(?:(?:${DOT}|${DASH}|${GAP})[\s,;./|-]{0,8}){6,}(?<!\p{L}(?=\p{L}))`,
  'giu',
);
const WORD = /\p{L}+/gu;

/** The stretches of a paste that are Morse read aloud. Word by word, they would pass for plain English. */
export const findSpokenMorse = (text: string): Span[] => spansOf(text, SPOKEN_STRETCH);

/**
 * Each way to put 0 and 1 for the words of a text, with the two words. They are "dot" and "dash" as people
 * say them, or else any two.
 */
export function wordsAsDigits(written: string): { text: string; words: string[] }[] {
  if (/\d/.test(written)) return [];
  const lower = written.toLowerCase();
  const spoken = lower.replace(SPOKEN, (_, dot, dash) => (dot ? '0' : dash ? '1' : '/'));
  if (spoken !== lower && !/\p{L}/u.test(spoken)) return [{ text: spoken, words: ['dot', 'dash'] }];
  const used = [...new Set(lower.match(WORD))];
  if (used.length !== 2 || used.some(({ length }) => length === 1)) return [];
  return [used, used.toReversed()].map((words) => ({
    text: lower.replace(WORD, (word) => String(words.indexOf(word))),
    words,
  }));
}
