import { range } from '../../../arrays';
import { createRandom, shuffle } from '../../../random';
import type { Folds } from '../../fit/folds';

const BLOCKS = 10;
/** Of the blocks in time, so many of the last are predicted. */
const TESTED_SHARE = 0.6;

const eachFromTheOthers = (blockOf: Uint8Array, blocks: number): Folds => ({
  blockOf,
  list: range(blocks).map((test) => ({
    test,
    train: range(blocks).filter((block) => block !== test),
  })),
});

/** Dealt out by a seeded shuffle. */
export function foldsOfRows(rows: number): Folds {
  const blockOf = new Uint8Array(rows).map((_, row) => row % BLOCKS);
  shuffle(createRandom(1, 'folds'), blockOf);
  return eachFromTheOthers(blockOf, Math.min(BLOCKS, rows));
}

/** Each group goes whole to the block that has the fewest rows so far. `groupOf` numbers them from 0. */
export function foldsOfGroups(groupOf: Int32Array, groups: number): Folds {
  const sizes = new Int32Array(groups);
  for (const group of groupOf) sizes[group]++;
  const order = Array.from(shuffle(createRandom(1, 'groups'), Int32Array.from(sizes.keys())));
  const totals = range(Math.min(BLOCKS, groups)).map(() => 0);
  const blockOfGroup = new Uint8Array(groups);
  for (const group of order.sort((a, b) => sizes[b] - sizes[a])) {
    blockOfGroup[group] = totals.indexOf(Math.min(...totals));
    totals[blockOfGroup[group]] += sizes[group];
  }
  return eachFromTheOthers(
    Uint8Array.from(groupOf, (group) => blockOfGroup[group]),
    totals.length,
  );
}

/** Each later block is predicted from all before it. Rows of one time stay together, and a row with none is only fitted. */
export function foldsInTime(times: Float64Array): Folds {
  const sorted = times.filter((time) => !Number.isNaN(time)).sort();
  const edges = [
    ...new Set(range(BLOCKS).map((i) => sorted[Math.floor((i * sorted.length) / BLOCKS)])),
  ].slice(1);
  const blocks = range(edges.length + 1);
  return {
    blockOf: Uint8Array.from(times, (time) => edges.findLastIndex((edge) => edge <= time) + 1),
    list: blocks
      .slice(Math.max(1, Math.round((1 - TESTED_SHARE) * blocks.length)))
      .map((test) => ({ test, train: range(test) })),
  };
}

/** Half as many folds, of blocks joined two by two. */
export const paired = ({ blockOf, list }: Folds): Folds =>
  eachFromTheOthers(
    blockOf.map((block) => block >> 1),
    Math.ceil(list.length / 2),
  );
