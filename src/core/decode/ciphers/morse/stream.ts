// A Morse stream is a text's dots and dashes, with an x between letters and two between words.
import { range } from '../../../arrays';
import { APOSTROPHES, fold, LATIN } from '../../language/alphabet';
import { SIGNAL_OF } from '../codes/helpers/morse-signals';

/** A mark is coded as its place here. */
export const MARKS = '.-x';
export const SHOWN_MARKS = '·–x';
export const X = MARKS.indexOf('x');

// The states of a reader. Within a signal, it is a binary 1 followed by the marks so far.
export const AFTER_WORD = 0;
export const AFTER_LETTER = 1;
export const STATES = 256;
/** Seven dashes, which are no signal. A reader stays there once a signal is too long. */
export const OVERLONG = STATES - 1;

export function stateAfter(state: number, mark: number): number {
  if (mark === X) return state > AFTER_LETTER ? AFTER_LETTER : AFTER_WORD;
  return Math.min(OVERLONG, 2 * (state || AFTER_LETTER) + mark);
}

export const UNREAD = '#';

/** What an x gives in each state. */
export const CHARACTER_AT = range(STATES).map((state): string =>
  state > AFTER_LETTER ? UNREAD : ' ',
);
for (const [character, signal] of SIGNAL_OF)
  CHARACTER_AT[[...signal].map((mark) => MARKS.indexOf(mark)).reduce(stateAfter, AFTER_WORD)] =
    character.toUpperCase();

/** Characters that Morse lacks are left out. */
export function streamOf(text: string): string {
  const typed = fold(text, LATIN)
    .replace(new RegExp(`[${APOSTROPHES}]`, 'g'), "'")
    .replace(/[“”]/g, '"');
  return typed
    .split(/[\s–—…]+/)
    .map((word) => [...word].flatMap((character) => SIGNAL_OF.get(character) ?? []).join('x'))
    .filter(Boolean)
    .join('xx');
}

/** A group is a few marks as a number in base 3, so that `..`, `.-`, `.x`, `-.` count from 0. */
export const groupOf = (marks: string): number =>
  [...marks].reduce((group, mark) => MARKS.length * group + MARKS.indexOf(mark), 0);

/** The marks of every group of a width, end to end. */
export const marksOfGroups = (width: number): Uint8Array =>
  Uint8Array.from(
    range(MARKS.length ** width).flatMap((group) =>
      Array.from(group.toString(MARKS.length).padStart(width, '0'), Number),
    ),
  );

/**
 * For each mark, the character that it ends: a space for a word's second x, and nothing for a dot or a
 * dash. One more entry has the last character, if no x follows that.
 */
export function charactersEndedBy(marks: Uint8Array): string[] {
  let state = AFTER_WORD;
  const characters = Array.from(marks, (mark) => {
    const character = mark === X ? CHARACTER_AT[state] : '';
    state = stateAfter(state, mark);
    return character;
  });
  return [...characters, CHARACTER_AT[state].trim()];
}
