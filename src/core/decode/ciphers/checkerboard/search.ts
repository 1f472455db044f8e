import { uniqBy } from 'es-toolkit';
import { countEach, maxBy, range } from '../../../arrays';
import { toCodes } from '../../language/alphabet';
import type { Lexicon } from '../../language/lexicon/lexicon';
import type { Message } from '../../message/message';
import { effortAt } from '../../search/effort';
import { likeliestKeywords } from '../../search/keywords';
import type { SearchContext } from '../keyed/scheme';
import { CELLS, fillSquare, J, SIDE } from '../squares/square';
import { cellsOf, keyOf } from './key';
import { labelsIn } from './pairs';

/** For each unit of effort: the words that are tried as the keyword, and the keys to hand on. */
const WORK = { vocabulary: 15_000, finalists: 1 };
const [WORDS_A_SIDE, PAIRS_OF_SIDES] = [200, 60];
const WORDS_A_BATCH = 2_500;
/** Of each batch's keywords, so many are judged by n-grams. Of all those, so many are tried under every pair of sides. */
const [SHORTLIST, LEADERS] = [10, 3];
/** The mean of ln of a letter's share in prose, and its deviation. */
const PROSE = { logShare: -2.9, deviation: 0.8 };

/** Words that have all of a side's letters, likeliest first. Two that differ only in unused letters count as one. */
function namesOfSide(labels: string[], lexicon: Lexicon): Uint8Array[] {
  const used = toCodes(labels.join(''));
  const words = likeliestKeywords(
    lexicon,
    { end: lexicon.size, count: WORDS_A_SIDE },
    (codes, start, stop) =>
      stop - start === SIDE && used.every((label) => codes.subarray(start, stop).includes(label))
        ? 0
        : -Infinity,
  );
  return uniqBy(used.length === SIDE ? [...words, used] : words, (word) =>
    Array.from(word, (label) => used.indexOf(label)).join(),
  );
}

function likeliestSides(pairs: string[], lexicon: Lexicon, most: number): Uint8Array[] {
  const [rows, columns] = labelsIn(pairs).map((labels) => namesOfSide(labels, lexicon));
  return rows
    .flatMap((row, i) => columns.map((column, j) => ({ row, column, rank: (i + 1) * (j + 1) })))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, most)
    .map(({ row, column }) => Uint8Array.of(...row, ...column));
}

/** Each word as the square's keyword, under the likeliest words for the sides. */
export function* search(
  { symbols, names }: Message,
  logpOf: (key: Uint8Array) => number,
  { language: { lexicon, letterShares, letterNgrams }, depth }: SearchContext,
): Generator<Uint8Array[], void, void> {
  const effort = effortAt(depth);
  const counts = countEach(symbols);
  const weights = range(names.length).map((symbol) => counts.get(symbol) ?? 0);
  const layouts = likeliestSides(names, lexicon, PAIRS_OF_SIDES).map((sides) => ({
    sides,
    cells: cellsOf(names, sides),
  }));
  if (layouts.length === 0 || depth > 1) return;
  const square = new Uint8Array(CELLS);
  const logShares = letterShares.map(Math.log);

  const leastFit =
    PROSE.logShare * symbols.length - 2 * PROSE.deviation * Math.sqrt(symbols.length);
  const letters = new Uint8Array(names.length);

  /** Reads each pair as the commonest letter that it may be. Most squares are ruled out by those letters' counts. */
  function fitOf({ cells }: (typeof layouts)[number]): number {
    let fit = 0;
    for (let symbol = 0; symbol < cells.length; symbol++) {
      const own = cells[symbol];
      let letter = square[own[0]];
      for (let i = 1; i < own.length; i++)
        if (logShares[square[own[i]]] > logShares[letter]) letter = square[own[i]];
      letters[symbol] = letter;
      fit += weights[symbol] * logShares[letter];
    }
    return fit < leastFit
      ? -Infinity
      : letterNgrams.runLogp(symbols.length, (at) => letters[symbols[at]]);
  }
  const ranked = (keys: Uint8Array[]): Uint8Array[] =>
    keys
      .map((key) => ({ key, logp: logpOf(key) }))
      .sort((a, b) => b.logp - a.logp)
      .map(({ key }) => key);

  const found: Uint8Array[] = [];
  for (
    let first = 0;
    first < Math.min(lexicon.size, WORK.vocabulary * effort);
    first += WORDS_A_BATCH
  ) {
    const batch = { first, end: first + WORDS_A_BATCH, count: SHORTLIST };
    const keywords = likeliestKeywords(lexicon, batch, (codes, start, stop) => {
      fillSquare(square, J, codes, start, stop);
      let best = -Infinity;
      for (const layout of layouts) best = Math.max(best, fitOf(layout));
      return best;
    });
    for (const keyword of keywords)
      found.push(
        keyOf(fillSquare(square, J, keyword, 0, keyword.length), maxBy(layouts, fitOf).sides),
      );
    yield [];
  }
  const leaders = ranked(found).slice(0, LEADERS);
  yield ranked(
    leaders.flatMap((key) => layouts.map(({ sides }) => keyOf(key.subarray(0, CELLS), sides))),
  ).slice(0, WORK.finalists * effort);
}
