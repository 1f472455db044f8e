import { countEach, maxBy, range } from '../../src/core/arrays';
import type { Lexicon } from '../../src/core/decode/language/lexicon/lexicon';
import { CLASS_COUNT, NGRAM_SLOTS } from '../../src/core/decode/language/model/word-model';

export interface Pair {
  first: number;
  second: number;
}

export interface WordClasses {
  /** By word id + 1, with the sentence edge first. */
  classOf: Uint8Array;
  /** ln of how much more often two classes meet than chance would have it. */
  affinity: Float64Array;
}

const PASSES = 8;
/** A word with fewer neighbours than this is classed by its ending instead. */
const FEWEST_NEIGHBOURS = 6;
const ENDING_LENGTHS = [4, 3, 2, 1, 0];
const FEWEST_WITH_ENDING = 12;

/**
 * The exchange algorithm (Kneser and Ney, 1993). Each pair counts once however common it is,
 * because the classes are there to predict pairs that were never seen.
 */
function cluster(pairs: Pair[], neighbours: number[][][], words: number[]): Uint8Array {
  // The sentence edge keeps class 0 to itself.
  const classOf = Uint8Array.from(
    range(NGRAM_SLOTS),
    (slot) => slot && Math.min(slot, CLASS_COUNT - 1),
  );
  const xLogX = Float64Array.from(range(2 * pairs.length), (x) => x && x * Math.log(x));
  // Side 0 counts by (class, the class after it), and side 1 by (class, the class before it).
  const meetings = [0, 1].map(() => new Int32Array(CLASS_COUNT ** 2));
  const totals = [0, 1].map(() => new Int32Array(CLASS_COUNT));
  const meet = (side: number, own: number, other: number, count: number): void => {
    meetings[side][own * CLASS_COUNT + other] += count;
    meetings[1 - side][other * CLASS_COUNT + own] += count;
    totals[side][own] += count;
    totals[1 - side][other] += count;
  };
  for (const { first, second } of pairs) meet(0, classOf[first], classOf[second], 1);

  for (let pass = 0; pass < PASSES; pass++) {
    for (const word of words) {
      const met = neighbours[word].map((side) => [...countEach(side.map((n) => classOf[n]))]);
      const place = (sign: number): void =>
        met.forEach((side, s) => side.forEach(([c, n]) => meet(s, classOf[word], c, sign * n)));
      place(-1);
      const gain = new Float64Array(CLASS_COUNT);
      met.forEach((side, s) => {
        for (const [other, count] of side) {
          const row = meetings[1 - s].subarray(other * CLASS_COUNT);
          for (let c = 0; c < CLASS_COUNT; c++) gain[c] += xLogX[row[c] + count] - xLogX[row[c]];
        }
        const size = neighbours[word][s].length;
        totals[s].forEach((total, c) => (gain[c] -= xLogX[total + size] - xLogX[total]));
      });
      classOf[word] = maxBy(range(CLASS_COUNT).slice(1), (c) => gain[c]);
      place(1);
    }
  }
  return classOf;
}

function affinities(pairs: Pair[], classOf: Uint8Array): Float64Array {
  const meetings = new Float64Array(CLASS_COUNT ** 2);
  const [leads, follows] = [0, 1].map(() => new Float64Array(CLASS_COUNT));
  for (const { first, second } of pairs) {
    meetings[classOf[first] * CLASS_COUNT + classOf[second]]++;
    leads[classOf[first]]++;
    follows[classOf[second]]++;
  }
  return meetings.map((count, i) => {
    const expected = (leads[Math.floor(i / CLASS_COUNT)] * follows[i % CLASS_COUNT]) / pairs.length;
    return Math.log((count + 1) / (expected + 1));
  });
}

/** Groups words that keep the same company, which comes out close to parts of speech. */
export function wordClasses(allPairs: Pair[], lexicon: Lexicon): WordClasses {
  const pairs = allPairs.filter(({ first, second }) => first !== second);
  const neighbours = range(NGRAM_SLOTS).map((): number[][] => [[], []]);
  for (const { first, second } of pairs) {
    neighbours[first][0].push(second);
    neighbours[second][1].push(first);
  }
  const company = (slot: number): number => neighbours[slot]?.flat().length ?? 0;
  const known = range(NGRAM_SLOTS).filter((slot) => slot > 0 && company(slot) >= FEWEST_NEIGHBOURS);
  const classOf = new Uint8Array(lexicon.size + 1);
  classOf.set(cluster(pairs, neighbours, known));

  const endings = (slot: number): string[] =>
    ENDING_LENGTHS.map((n) => (n === 0 ? '' : lexicon.spell(slot - 1).slice(-n)));
  const classesByEnding = new Map<string, number[]>();
  for (const slot of known.slice(known.length / 4)) {
    for (const ending of new Set(endings(slot))) {
      if (!classesByEnding.get(ending)?.push(classOf[slot]))
        classesByEnding.set(ending, [classOf[slot]]);
    }
  }
  const usualClass = new Map<string, number>();
  for (const [ending, classes] of classesByEnding) {
    if (classes.length < FEWEST_WITH_ENDING) continue;
    usualClass.set(ending, maxBy([...countEach(classes)], ([, count]) => count)[0]);
  }
  for (let slot = 1; slot <= lexicon.size; slot++) {
    if (company(slot) >= FEWEST_NEIGHBOURS) continue;
    classOf[slot] = endings(slot).flatMap((ending) => usualClass.get(ending) ?? [])[0];
  }
  return { classOf, affinity: affinities(pairs, classOf) };
}
