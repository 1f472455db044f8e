// Capture-the-flag contests write an answer as `demoCTF{l33t_w0rds_42}`. It must come back exactly.
import { LETTERS } from '../language/alphabet';
import type { Message } from './message';

/** From brace to brace. */
export const FLAG_BODY = /\{[\w!?@$'.,+-]{3,200}\}/g;

/** The letters that leetspeak writes as digits and signs. No key changes those. */
export const LEET: Record<string, string> = {
  0: 'o',
  1: 'i',
  3: 'e',
  4: 'a',
  5: 's',
  7: 't',
  '@': 'a',
  $: 's',
};

/** ln of how much commoner each is just before a flag's brace than the language model supposes. */
const PREFIX_LOG_ODDS = { flag: 10, ctf: 16 };
export const FLAG_PREFIXES = Object.keys(PREFIX_LOG_ODDS);

/** Of the same length, with letters for the leetspeak in flags. A word with other digits is a serial number. */
export const withoutLeet = (text: string): string =>
  text.replace(FLAG_BODY, (body) =>
    body.replace(/[a-z\d@$]+/gi, (word) => {
      const read = Array.from(word, (character) => LEET[character] ?? character).join('');
      return /[a-z]/i.test(word) && !/\d/.test(read) ? read : word;
    }),
  );

/** For each gap, whether it touches a flag: its prefix, or anything up to its closing brace. */
export function gapsInFlags({ gaps }: Message): boolean[] {
  const inFlag = gaps.map(() => false);
  let [runStart, opened] = [0, -1];
  gaps.forEach((gap, i) => {
    if (opened >= 0 && gap.includes('}')) {
      inFlag.fill(true, opened + 1, i + 1);
      [runStart, opened] = [i, -1];
    }
    if (/\s/.test(gap)) [runStart, opened] = [i, -1];
    if (gap.includes('{')) opened = runStart;
  });
  return inFlag;
}

/** What a text gains by ending in one of the usual prefixes, where a flag's brace comes next. */
export const prefixLogOdds = (text: string): number =>
  Object.entries(PREFIX_LOG_ODDS).find(([prefix]) => text.toLowerCase().endsWith(prefix))?.[1] ?? 0;

/** The same for the message's first flag, under any key. */
export function flagPrefixScorer({ symbols, gaps }: Message): (key: ArrayLike<number>) => number {
  const brace = gaps.findIndex((gap) => gap.startsWith('{'));
  if (brace < 0) return () => 0;
  const ending = [...symbols.subarray(Math.max(0, brace - 'flag'.length), brace)];
  return (key) => prefixLogOdds(ending.map((symbol) => LETTERS[key[symbol]] ?? '?').join(''));
}
