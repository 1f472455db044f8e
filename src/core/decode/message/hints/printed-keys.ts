import { letterCode } from '../../language/alphabet';
import type { Span } from '../spans';

/** A whole key that a paste gives, as in "Keyword: LEMON" or "(shift 3)". */
export interface PrintedKey {
  /** As it is written. */
  key: string;
  span: Span;
  /** With its label. */
  whole: Span;
  /** Whether it can hardly be anything else. In "the key is hidden" it can. */
  isCertain: boolean;
}

// Every repeat in these patterns is bounded, so that they run in linear time.
const QUALIFIER = String.raw`(?:the|a|my|your|today['’]s|with|using|use|secret|hint:|clue:|cipher|(?:en|de)cryption|caesar|vigen[eè]re|beaufort|porta|autokey|playfair|hill|columnar|transposition|substitution|rail ?fence)`;
const NAME = String.raw`(?:key ?(?:word|phrase)?|pass(?:word|phrase)|code ?word|shift(?:ed)?|rot(?:ation)?|offset|rails|columns|clave|cl[eé]f?|schl[uü]ssel(?:wort)?|chiave|chave|sleutel)`;
const LABEL = new RegExp(
  String.raw`(?<![\p{L}\d])(?:${QUALIFIER} ){0,4}${NAME}(?!\p{L})(?: (?:is|was|of|by)\b)?(?<sign> {0,4}[:=]| [-–—])?[ \t]{0,8}`,
  'giu',
);
const QUOTED = /^["“'‘]([\p{L}\d][\p{L}\d ,-]{0,59})["”'’]/u;
const NUMBERS = /^([-+]?\d{1,24}(?:[ ,-]{1,2}\d{1,2}\b){0,24})(?![\p{L}\d])/u;
const NUMBER = /^([-+]?\d{1,24})(?![\p{L}\d])/u;
const LAST_WORDS = /^(\p{L}{1,30}(?: \p{L}{1,30}){0,4})(?= {0,4}(?:[.,;)\]\r\n]|$))/u;
const FIRST_WORD = /^(\p{L}{1,30})(?=\s)/u;
const LAST_WORD = /^(\p{L}{2,30})(?=[.)\]]? {0,4}(?:[\r\n]|$))/u;
const CAPITALS = /^(\p{Lu}{2,30})(?![\p{L}\d])/u;
/** Without a colon or the like, the value must stand out, or "the key is under the mat" would have one. */
const VALUES = {
  signed: [QUOTED, NUMBERS, NUMBER, LAST_WORDS, FIRST_WORD],
  unsigned: [QUOTED, NUMBERS, NUMBER, LAST_WORD, CAPITALS],
};
const CLOSING = /^[.,;:]?[)\]]?/;
const REACH = 160;
const MOST_LABELS = 8;

/** For each label, the ways to read its value: in "Key: RED FOX", FOX may be the start of the message. */
export function findPrintedKeys(text: string): PrintedKey[][] {
  const found: PrintedKey[][] = [];
  for (const { index, 0: label, groups } of text.matchAll(LABEL)) {
    const start = index + label.length;
    if (index < (found.at(-1)?.[0].span[1] ?? 0)) continue;
    const after = text.slice(start, start + REACH);
    const values = new Map(
      VALUES[groups?.sign ? 'signed' : 'unsigned'].flatMap((pattern): [string, number][] => {
        const match = pattern.exec(after);
        return match ? [[match[1], match[0].length]] : [];
      }),
    );
    const readings = Array.from(values, ([key, length]): PrintedKey => {
      const opening = Number(/[([]/.test(text[index - 1] ?? ''));
      const closing = CLOSING.exec(after.slice(length))?.[0].length ?? 0;
      return {
        key,
        isCertain:
          Boolean(groups?.sign) ||
          length > key.length ||
          (!/\p{Ll}/u.test(key) && /\p{Ll}|\d/u.test(label + key)),
        span: [start, start + length],
        whole: [index - opening, start + length + closing],
      };
    });
    if (readings.length > 0 && found.push(readings) === MOST_LABELS) break;
  }
  return found;
}

/** What a printed key may mean, the usual meaning first. A shift may be the one that deciphers, or be named by its letter. */
export function meaningsOf(key: string): string[] {
  if (/^[-+]?\d\d?$/.test(key)) return [String(Number(key)), String(-Number(key))];
  return /^[a-z]$/i.test(key) ? [String(letterCode(key))] : [key];
}
