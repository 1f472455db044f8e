import { maxBy, range, sum } from '../../arrays';
import { MOST_LETTERS } from '../language/alphabet';
import { opening, type Message } from './message';

/** A message of up to so many letters is scored whole. */
export const LONGEST_WHOLE = 600;
const STRETCH_LETTERS = 120;
/** How much longer or shorter the first and the last stretch may be, so as to end at a landmark. */
const LEEWAY = 45;
const LANDMARK_LETTERS = 5;
/** Each symbol is seen at least this often, if the message has it so often. */
const SIGHTINGS = 8;
const SURROUNDINGS = 12;
const OMISSION = ' … ';
/** A run of so many symbols seldom comes twice unless it was copied. */
const COPIED_RUN = 20;
const MOST_COPIED_SHARE = 1 / 3;

/** The places from `from` to `to`, widened to whole words. */
function wordsAround({ symbols, gaps }: Message, from: number, to: number): number[] {
  const toWordEdge = (place: number, step: number): number => {
    let at = Math.max(0, Math.min(symbols.length, place));
    for (let left = SURROUNDINGS; left > 0 && at > 0 && at < symbols.length; left--, at += step) {
      if (/\s/.test(gaps[at])) break;
    }
    return at;
  };
  const start = toWordEdge(from, -1);
  return range(toWordEdge(to, 1) - start).map((i) => start + i);
}

function only(message: Message, kept: Uint8Array): Message {
  const { symbols, capitals, gaps } = message;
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

/**
 * A place that is chosen by the symbols there, as in content-defined chunking. Parses of one paste that
 * differ by a heading or a few marks then get the same stretches, and do not differ by sampling noise.
 */
function landmark(symbols: Uint8Array, from: number, to: number): number {
  const hashAt = (offset: number): number => {
    let hash = 0;
    for (let i = 0; i < LANDMARK_LETTERS; i++)
      hash = Math.imul(hash + symbols[from + offset + i] + 1, 0x9e3779b1);
    return hash;
  };
  return from + maxBy(range(to - from), hashAt);
}

/** Enough of a long message to settle every symbol, so that the search does not grow with it. */
function shortened(message: Message): Message {
  const { symbols } = message;
  if (symbols.length <= LONGEST_WHOLE) return message;
  const kept = new Uint8Array(symbols.length);
  const sightings = new Int32Array(MOST_LETTERS);
  const keep = (from: number, to: number): void => {
    for (const i of wordsAround(message, from, to)) {
      if (!kept[i]) sightings[symbols[i]]++;
      kept[i] = 1;
    }
  };

  const { length } = symbols;
  const [near, far, middle] = [STRETCH_LETTERS - LEEWAY, STRETCH_LETTERS + LEEWAY, length >> 1];
  keep(0, landmark(symbols, near, far));
  keep(landmark(symbols, length - far, length - near), length);
  for (const [from, to] of [
    [far, middle],
    [middle, length - far],
  ]) {
    const start = landmark(symbols, from, to - STRETCH_LETTERS);
    keep(start, start + STRETCH_LETTERS);
  }
  symbols.forEach((symbol, i) => {
    if (sightings[symbol] < SIGHTINGS && !kept[i]) keep(i - SURROUNDINGS, i + SURROUNDINGS);
  });
  return only(message, kept);
}

/**
 * Marks the symbols that only copy earlier ones, if much of the message does. A copy is no new evidence,
 * and makes nonsense look like prose, as a repeated word costs so little.
 */
function copiesIn({ symbols }: Message): Uint8Array | undefined {
  const { length } = symbols;
  const text = new TextDecoder().decode(symbols);
  const isCopy = new Uint8Array(length);
  for (let at = 0; at + COPIED_RUN <= length; at++) {
    if (text.indexOf(text.slice(at, at + COPIED_RUN)) < at) isCopy.fill(1, at, at + COPIED_RUN);
  }
  return sum(isCopy) > MOST_COPIED_SHARE * length ? isCopy : undefined;
}

function withoutCopies(message: Message): Message {
  const isCopy = copiesIn(message);
  if (!isCopy) return message;
  const { length } = isCopy;
  const kept = new Uint8Array(length);
  for (const at of range(length).filter((i) => !isCopy[i]))
    for (const i of wordsAround(message, at, at + 1)) kept[i] = 1;
  return only(message, kept);
}

/** The part of a message that is searched and judged. */
export const excerpt = (message: Message): Message => withoutCopies(shortened(message));

/** The same, for a key that depends on each letter's place: an unbroken opening, in whole pairs if it is cut. */
export function openingExcerpt(message: Message, length: number): Message {
  const sample = opening(message, length);
  const firstCopy = copiesIn(sample)?.indexOf(1);
  if (firstCopy === undefined) return sample;
  return opening(sample, Math.max(COPIED_RUN, firstCopy + (firstCopy % 2)));
}
