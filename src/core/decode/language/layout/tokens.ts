import { sum } from '../../../arrays';
import { APOSTROPHE, APOSTROPHES, OPEN } from '../alphabet';
import { mixesCases, type Layout } from './layout';

/** What separates a word from the one before. A "cut", such as a number, leaves it no context. */
type Joint = 'space' | 'bracket' | 'pause' | 'stop' | 'cut';

/** The place of one word in a layout. */
export interface Token {
  /** Its first letter, and the one after its last. */
  start: number;
  end: number;
  /** A BLANK for each letter, among the codes of what else is in the word, such as an apostrophe. */
  template: Uint8Array;
  joint: Joint;
  /** Unknown in a text that is all in one case. */
  casing: 'lower' | 'capital' | 'unknown';
  /** The number of its letters, if they may be any: it is written as initials or a serial number. Otherwise 0. */
  initials: number;
}

const BLANK = 255;
const INVISIBLE = /[\p{Cf}\p{M}]/gu;
const LINE_END_HYPHEN = /^- ?\n *$/;
const INSIDE_WORD = new RegExp(`^(?:[${APOSTROPHES}]|[\\p{L}\\p{N}]*)$`, 'u');
const MOST_INITIALS = 5;
const FEWEST_SERIAL_DIGITS = 3;
const LONGEST_WORD = 40;

function jointOf(gap: string): Joint {
  if (/[\p{L}\p{N}\p{S}]/u.test(gap)) return 'cut';
  if (/[.!?…]|\n\s*\n/.test(gap)) return 'stop';
  if (/[,;:—–]|--|\s-/.test(gap)) return 'pause';
  return /[()"“”]/.test(gap) ? 'bracket' : 'space';
}

/** Foreign letters and digits are part of a word, and count as letters that are not known. */
const codesOf = (characters: string = ''): number[] =>
  Array.from(characters.slice(0, LONGEST_WORD), (character) =>
    APOSTROPHES.includes(character) ? APOSTROPHE : OPEN,
  );

/** What a word takes from the gaps in and around it, as codes. */
export interface WordRule {
  /** Undefined if the gap parts two words. */
  inside(gap: string): number[] | undefined;
  before(gap: string): number[];
  after(gap: string): number[];
}

const visiblePart = (gap: string): string =>
  gap && gap.replace(INVISIBLE, '').replace(LINE_END_HYPHEN, '');

const WHOLE_WORDS: WordRule = {
  inside(gap): number[] | undefined {
    const visible = visiblePart(gap);
    return INSIDE_WORD.test(visible) ? codesOf(visible) : undefined;
  },
  before: (gap) => codesOf(/[\p{L}\p{N}]{0,9}$/u.exec(visiblePart(gap).slice(-9))?.[0]),
  after: (gap) => codesOf(/^[\p{L}\p{N}]*/u.exec(visiblePart(gap))?.[0]),
};

const ELISION = new RegExp(`^[${APOSTROPHES}]$`);

const ELIDED_WORDS: WordRule = {
  inside: (gap) => (ELISION.test(gap) ? undefined : WHOLE_WORDS.inside(gap)),
  before: WHOLE_WORDS.before,
  after: (gap) => (ELISION.test(gap) ? [APOSTROPHE] : WHOLE_WORDS.after(gap)),
};

export const proseWords = ({ elides }: { elides: boolean }): WordRule =>
  elides ? ELIDED_WORDS : WHOLE_WORDS;

export function tokenize(layout: Layout, rule: WordRule): Token[] {
  const { capitals, gaps } = layout;
  const visible = gaps.map(visiblePart);
  const hasCases = mixesCases(layout);
  const isMostlyLower = sum(capitals) < capitals.length / 3;
  const couldBeInitials = (start: number, end: number): boolean =>
    isMostlyLower &&
    end - start <= MOST_INITIALS &&
    capitals.subarray(start, end).every(Boolean) &&
    visible.slice(start + 1, end).every((gap) => gap === '') &&
    (end - start > 1 || visible[end].startsWith('.'));
  const tokens: Token[] = [];
  for (let start = 0, end = 1; start < capitals.length; start = end++) {
    const codes = [...rule.before(gaps[start]), BLANK];
    for (; end < capitals.length; end++) {
      const inside = rule.inside(gaps[end]);
      if (!inside) break;
      codes.push(...inside, BLANK);
    }
    codes.push(...rule.after(gaps[end]));

    const isSerial =
      codes.filter((code) => code === OPEN).length >= FEWEST_SERIAL_DIGITS &&
      visible.slice(start, end + 1).some((gap) => /\d/.test(gap));
    const joint = start === 0 ? 'stop' : jointOf(visible[start]);
    const casing = capitals[start] ? 'capital' : 'lower';
    tokens.push({
      start,
      end,
      template: Uint8Array.from(codes),
      joint,
      casing: hasCases ? casing : 'unknown',
      initials: isSerial || couldBeInitials(start, end) ? end - start : 0,
    });
  }
  return tokens;
}

export const endsSentence = ({ capitals, gaps }: Layout): boolean =>
  jointOf(visiblePart(gaps[capitals.length])) === 'stop';

/** Fills a token's blanks in `word` from the text's letters, and tells whether that changed it. */
export function respell(
  { template, start }: Token,
  letters: Uint8Array,
  word: Uint8Array,
): boolean {
  let differences = 0;
  for (let i = 0, at = start; i < template.length; i++) {
    if (template[i] !== BLANK) continue;
    differences |= word[i] ^ letters[at];
    word[i] = letters[at++];
  }
  return differences !== 0;
}

export function spellToken(token: Token, letters: Uint8Array): Uint8Array {
  const word = token.template.slice();
  respell(token, letters, word);
  return word;
}
