import type { ScoredKey } from '../../../search/anneal';
import { effortAt, type Depth } from '../../../search/effort';
import { columnBeam } from './column-beam';
import { neighboursOf, ranksLogp, WIDEST } from '../routes/ranks';
import type { SequenceScorer } from './sequence-scorer';
import { gridsUpTo, type Route } from '../routes/route';
import { MOST_ROWS, ngramColumns } from './ngram-columns';

export interface RouteSearch {
  /** The ciphertext, in the scorer's symbols. */
  symbols: Uint8Array;
  scorer: SequenceScorer;
  depth: Depth;
  isChosen: boolean;
  /** A key whose text scores below this, without its prior, is nowhere near the right one. */
  hopeless: number;
  /** Scores a key by the start of its plaintext and by its prior, and keeps it. */
  tryKey(key: Uint8Array): number;
}

/** A probe's beam at `FEW_ROWS`. */
const BEAM = 75;
/** Divided by the depth: how many rows a key of more than `USUAL_WIDTH` needs. A probe tries none. */
const ROWS_IF_WIDE = 8;
const USUAL_WIDTH = 12;
const FEW_ROWS = 5;
const SMALLEST_BEAM = 12;
/** The share of a beam's keys that are scored with their rows joined up. */
const SHARE_TRIED = 0.3;

/** Steepest ascent. It also brings in the near-solutions, which are the best key's closest rivals. */
function climb(start: Uint8Array, width: number, tryKey: (key: Uint8Array) => number): void {
  let [best, score] = [start, tryKey(start)];
  for (let from; from !== best;) {
    from = best;
    for (const key of neighboursOf(from, width)) {
      const own = tryKey(key);
      if (own > score) [best, score] = [key, own];
    }
  }
}

export function* searchWidths(route: Route, search: RouteSearch): Generator<void, void, void> {
  const { symbols, scorer, depth, isChosen, hopeless, tryKey } = search;
  const rowsIfWide = Math.max(FEW_ROWS, Math.ceil(ROWS_IF_WIDE / depth));
  const beam = BEAM * effortAt(depth);
  const found: ScoredKey[] = [];
  for (const grid of gridsUpTo(route, symbols.length, route.widest ?? WIDEST)) {
    const { width } = grid;
    const fewestRows = width > USUAL_WIDTH ? rowsIfWide : isChosen ? 2 : 3;
    if (width > 2 && grid.rows < fewestRows) break;
    // Each row tells more of which columns are neighbours, so a smaller beam will do. A wide key has
    // more ways to place each column, so it gets a smaller beam for the same work.
    const rows = Math.min(MOST_ROWS, Math.max(FEW_ROWS, grid.rows));
    const share = ((FEW_ROWS / rows) * Math.min(1, USUAL_WIDTH / width)) ** 2;
    const size = Math.max(SMALLEST_BEAM * (depth + 1), Math.round(beam * share));
    const keys = columnBeam(grid, ngramColumns(symbols, scorer, grid), size).slice(
      0,
      Math.ceil(SHARE_TRIED * size),
    );
    for (const { key } of keys) found.push({ key, score: tryKey(key) });
    yield;
  }
  for (const { key, score } of found.sort((a, b) => b.score - a.score).slice(0, 2 ** depth)) {
    const keyLogp = ranksLogp(key.subarray(0, route.shapeOf(key)));
    if (score - keyLogp > hopeless) climb(key, route.shapeOf(key), tryKey);
    yield;
  }
}
