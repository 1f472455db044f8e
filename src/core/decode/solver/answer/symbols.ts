import { countEach } from '../../../arrays';
import { agreementOn } from '../../ciphers/weights';
import { isSymbol, LETTERS } from '../../language/alphabet';
import type { Confidence } from '../confidence/probability';
import type { Parameters } from '../parameters';
import type { Result } from '../schedule/run-task';

export interface SymbolVerdict {
  symbol: number;
  /** As it is written in the message, in lower case unless its case matters. */
  name: string;
  letter: string;
  count: number;
  isPinned: boolean;
  isSure: boolean;
}

/** A letter is sure if the answer is good, and nearly all its readings agree on that letter. */
export function symbolVerdicts(
  { hypothesis: { problem }, candidates }: Result,
  { plausibility, weights }: Confidence,
  { choices }: Parameters,
): SymbolVerdict[] {
  const { message, pinned } = problem;
  if (!pinned) return [];
  const counts = [...countEach(message.symbols.filter(isSymbol))].toSorted(([a], [b]) => a - b);
  return counts.map(([symbol, count]) => ({
    symbol,
    name: message.names[symbol],
    letter: LETTERS[candidates[0].key[symbol]],
    count,
    isPinned: pinned.includes(symbol),
    isSure:
      pinned.includes(symbol) ||
      (plausibility === 'good' && agreementOn(symbol, candidates, weights) >= choices.sure),
  }));
}

/** Whether every symbol stands for itself. */
export const isIdentity = (symbols: SymbolVerdict[]): boolean =>
  symbols.length > 0 && symbols.every(({ name, letter }) => name === letter);

/** From each symbol, as it is written, to its letter. */
export const keyTable = (symbols: SymbolVerdict[]): Record<string, string> =>
  Object.fromEntries(symbols.map(({ name, letter }) => [name, letter]));
