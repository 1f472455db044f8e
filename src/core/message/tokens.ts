import { sum } from '../arrays';
import { APOSTROPHE, APOSTROPHES, OPEN } from '../language/alphabet';
import { mixesCases, type Message } from './message';

/** What parts a word from the one before. Across a "cut" nothing is known of the neighbour. */
type Joint = 'space' | 'bracket' | 'pause' | 'stop' | 'cut';

export interface Token {
  /** An index into `words`. */
  word: number;
  /** Its first symbol in the message, and the one after its last. */
  start: number;
  end: number;
  joint: Joint;
  /** Only a message that mixes cases tells anything by them. */
  casing: 'lower' | 'capital' | 'unknown';
  /** The number of its letters, if it is written as initials may be. Otherwise 0. */
  initials: number;
  /** The share of the words before it that are the same word. */
  repeatShare: number;
}

export interface Tokens {
  /** The distinct words, in symbols. */
  words: Uint8Array[];
  tokens: Token[];
  endsSentence: boolean;
}

const INVISIBLE = /[\p{Cf}\p{M}]/gu;
const LINE_END_HYPHEN = /^- ?\n *$/;
const INSIDE_WORD = new RegExp(`^(?:[${APOSTROPHES}]|[\\p{L}\\p{N}]*)$`, 'u');
const MOST_INITIALS = 5;
const FEWEST_WORDS_BEFORE = 20;
const LONGEST_WORD = 40;

function jointOf(gap: string): Joint {
  if (/[\p{L}\p{N}\p{S}]/u.test(gap)) return 'cut';
  if (/[.!?…]|\n\s*\n/.test(gap)) return 'stop';
  if (/[,;:—–]|--|\s-/.test(gap)) return 'pause';
  return /[()"“”]/.test(gap) ? 'bracket' : 'space';
}

/** Foreign letters and digits are part of a word, but no key changes them. */
const codesOf = (characters: string = ''): number[] =>
  Array.from(characters.slice(0, LONGEST_WORD), (character) =>
    APOSTROPHES.includes(character) ? APOSTROPHE : OPEN,
  );

/** What a word takes from the gaps in and around it, as codes. */
export interface WordRule {
  /** Nothing if the gap parts two words. */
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

export function tokenize(message: Message, rule: WordRule): Tokens {
  const { symbols, capitals, gaps } = message;
  const visible = gaps.map(visiblePart);
  const hasCases = mixesCases(message);
  const isMostlyLower = sum(capitals) < capitals.length / 3;
  const couldBeInitials = (start: number, end: number): boolean =>
    isMostlyLower &&
    end - start <= MOST_INITIALS &&
    capitals.subarray(start, end).every(Boolean) &&
    visible.slice(start + 1, end).every((gap) => gap === '') &&
    (end - start > 1 || visible[end].startsWith('.'));
  const sightings: number[] = [];
  const wordIndex = new Map<string, number>();
  const words: Uint8Array[] = [];
  const tokens: Token[] = [];
  for (let start = 0, end = 1; start < symbols.length; start = end++) {
    const codes = [...rule.before(gaps[start]), symbols[start]];
    for (; end < symbols.length; end++) {
      const inside = rule.inside(gaps[end]);
      if (!inside) break;
      codes.push(...inside, symbols[end]);
    }
    codes.push(...rule.after(gaps[end]));

    const spelling = codes.join();
    const word = wordIndex.get(spelling) ?? words.length;
    const joint = start === 0 ? 'stop' : jointOf(visible[start]);
    const casing = capitals[start] ? 'capital' : 'lower';
    tokens.push({
      word,
      start,
      end,
      joint,
      casing: hasCases ? casing : 'unknown',
      initials: couldBeInitials(start, end) ? end - start : 0,
      repeatShare: (sightings[word] ?? 0) / Math.max(FEWEST_WORDS_BEFORE, tokens.length),
    });
    sightings[word] = (sightings[word] ?? 0) + 1;
    wordIndex.set(spelling, word);
    words[word] ??= Uint8Array.from(codes);
  }
  return { words, tokens, endsSentence: jointOf(visible[symbols.length]) === 'stop' };
}
