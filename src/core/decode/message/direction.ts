import { range } from '../../arrays';
import type { Message } from './message';

/** A text may run backwards as a whole, or word by word. */
export const REVERSALS = { whole: 'Written backwards', words: 'Each word written backwards' };
export type Reversal = keyof typeof REVERSALS;

export const REVERSAL_LOG_PRIOR = -4;

/** For each place of the text that is turned round, the place that its letter came from. */
function sourcesOf({ symbols, gaps }: Message, reversal: Reversal): number[] {
  const places = range(symbols.length);
  if (reversal === 'whole') return places.toReversed();
  const starts = places.filter((at) => at === 0 || !/^['’]?$/.test(gaps[at]));
  return starts.flatMap((start, i) => places.slice(start, starts[i + 1]).toReversed());
}

/** Turns a plaintext round, with the message that lays it out. */
export function turnedRound(
  letters: Uint8Array,
  message: Message,
  reversal: Reversal,
): [Uint8Array, Message] {
  const sources = sourcesOf(message, reversal);
  const moved = (codes: Uint8Array): Uint8Array => Uint8Array.from(sources, (at) => codes[at]);
  const gaps = message.gaps.map((gap, at) => {
    if (reversal === 'whole') return [...message.gaps[sources.length - at]].toReversed().join('');
    // An apostrophe moves with its word.
    return sources[at - 1] === sources[at] + 1 ? message.gaps[sources[at - 1]] : gap;
  });
  const kept = sources.map((at) => message.kept[at]);
  const [symbols, capitals] = [message.symbols, message.capitals].map(moved);
  return [moved(letters), { ...message, symbols, capitals, kept, gaps }];
}
