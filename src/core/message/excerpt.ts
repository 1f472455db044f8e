import { range, sum } from '../arrays';
import { MOST_LETTERS } from '../language/alphabet';
import type { Message } from './message';

const LONGEST_WHOLE = 600;
const STRETCHES = 4;
const STRETCH_LETTERS = 120;
/** Each symbol is seen at least this often, if the message has it so often. */
const SIGHTINGS = 8;
const SURROUNDINGS = 12;
const OMISSION = ' … ';

/** Enough of a long message to settle every symbol, so that the search does not grow with it. */
export function excerpt(message: Message): Message {
  const { symbols, capitals, gaps } = message;
  if (symbols.length <= LONGEST_WHOLE) return message;
  const kept = new Uint8Array(symbols.length);
  const sightings = new Int32Array(MOST_LETTERS);
  const toWordEdge = (from: number, step: number): number => {
    let at = Math.max(0, Math.min(symbols.length, from));
    for (let left = SURROUNDINGS; left > 0 && at > 0 && at < symbols.length; left--, at += step) {
      if (/\s/.test(gaps[at])) break;
    }
    return at;
  };
  const keep = (from: number, to: number): void => {
    for (let i = toWordEdge(from, -1), end = toWordEdge(to, 1); i < end; i++) {
      if (!kept[i]) sightings[symbols[i]]++;
      kept[i] = 1;
    }
  };

  for (const stretch of range(STRETCHES)) {
    const start = Math.floor((stretch * symbols.length) / STRETCHES);
    keep(start, start + STRETCH_LETTERS);
  }
  symbols.forEach((symbol, i) => {
    if (sightings[symbol] < SIGHTINGS && !kept[i]) keep(i - SURROUNDINGS, i + SURROUNDINGS);
  });
  if (sum(kept) === symbols.length) return message;

  const places = range(symbols.length).filter((i) => kept[i]);
  return {
    ...message,
    symbols: Uint8Array.from(places, (i) => symbols[i]),
    kept: places.map((i) => message.kept[i]),
    capitals: Uint8Array.from(places, (i) => capitals[i]),
    gaps: [...places.map((i) => (i === 0 || kept[i - 1] ? gaps[i] : OMISSION)), ''],
  };
}
