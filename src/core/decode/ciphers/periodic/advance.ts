// By the definition only letters use up the key. Many programs index it by the place in the text instead.
import { isSymbol } from '../../language/alphabet';
import type { Message } from '../../message/message';
import { PLAIN_SPAN } from '../codes/code';

/** Which other characters use up a letter of the key. */
export interface Advance {
  /** As a `KeyProblem` has it. */
  variant: string;
  logPrior: number;
  counted: RegExp;
}

export const ADVANCES: Advance[] = [
  { variant: 'advancing over spaces', logPrior: -3, counted: /\r\n|\s/g },
  { variant: 'advancing over every character', logPrior: -2.5, counted: /\r\n|[^]/gu },
];

const SET_ASIDE = new RegExp(` ?${PLAIN_SPAN} ?`);

/** How many letters of the key go by, unused, at one symbol of a message and in the gap before it. */
export function blanksAt(
  { symbols, gaps, kept }: Message,
  at: number,
  { counted }: Advance,
): number {
  const parts = gaps[at].split(SET_ASIDE);
  // The key starts after any heading.
  const gap = at === 0 ? parts[parts.length - 1].trimStart() : parts.join(' ');
  return (gap + (isSymbol(symbols[at]) ? '' : kept[at])).match(counted)?.length ?? 0;
}
