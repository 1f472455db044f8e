import { range } from '../../../../arrays';
import { zeros } from '../../decompose/matrix';
import type { WorkingVariables } from './variables';

/** So many rows fit the processor's cache. */
export const CHUNK_ROWS = 512;

/** Some rows of the design, in the working variables. */
export interface Chunk {
  /** 1 where the response is 0, and −1 where it is 1. */
  signs: Float64Array;
  /** The variables that are no indicators. Columns of zeros fill out the last four. */
  columns: Float64Array[];
  /** Which variable each of those is. A column of zeros counts as the intercept, to which it adds nothing. */
  dense: Int32Array;
  /** The row and the variable of each 1 among the indicators, row by row. */
  oneRows: Uint16Array;
  oneVariables: Uint16Array;
}

function fill(
  column: Float64Array,
  { values, power, center, size }: WorkingVariables['list'][number],
  rows: number[],
): void {
  for (let i = 0; i < rows.length; i++) {
    let term = 1;
    for (let k = 0; k < power; k++) term *= values[rows[i]];
    column[i] = (term - center) / size;
  }
}

/** The chunks of each block of rows. */
export function chunksOf(
  { list }: WorkingVariables,
  response: Float64Array,
  blocks: number[][],
): Chunk[][] {
  const denseVariables = range(list.length).filter((j) => !list[j].ones);
  const dense = new Int32Array(4 * Math.ceil(denseVariables.length / 4));
  dense.set(denseVariables);
  const onesByRow = new Array<number[] | undefined>(response.length);
  list.forEach(({ ones }, j) => ones?.forEach((row) => (onesByRow[row] ??= []).push(j)));
  function chunkOf(rows: number[]): Chunk {
    const [signs, ...columns] = zeros(1 + dense.length, rows.length);
    denseVariables.forEach((j, k) => fill(columns[k], list[j], rows));
    const [oneRows, oneVariables]: number[][] = [[], []];
    rows.forEach((row, i) => {
      signs[i] = 1 - 2 * response[row];
      for (const j of onesByRow[row] ?? []) {
        oneRows.push(i);
        oneVariables.push(j);
      }
    });
    return {
      signs,
      columns,
      dense,
      oneRows: new Uint16Array(oneRows),
      oneVariables: new Uint16Array(oneVariables),
    };
  }
  return blocks.map((rows) =>
    range(Math.ceil(rows.length / CHUNK_ROWS)).map((k) =>
      chunkOf(rows.slice(k * CHUNK_ROWS, (k + 1) * CHUNK_ROWS)),
    ),
  );
}

/** Writes X × working, which is each row's log odds. Four columns share each pass. */
export function multiply(
  { signs, columns, dense, oneRows, oneVariables }: Chunk,
  working: Float64Array,
  out: Float64Array,
): void {
  const rows = signs.length;
  out.fill(0);
  for (let k = 0; k < dense.length; k += 4) {
    const a = columns[k], b = columns[k + 1], c = columns[k + 2], d = columns[k + 3]; // prettier-ignore
    const wa = working[dense[k]], wb = working[dense[k + 1]], wc = working[dense[k + 2]], wd = working[dense[k + 3]]; // prettier-ignore
    for (let i = 0; i < rows; i++) out[i] += wa * a[i] + wb * b[i] + (wc * c[i] + wd * d[i]);
  }
  for (let at = 0; at < oneRows.length; at++) out[oneRows[at]] += working[oneVariables[at]];
}

/** Adds to the entries of the four dense variables from the k-th. */
export function addFour(
  total: Float64Array,
  dense: Int32Array,
  k: number,
  a: number,
  b: number,
  c: number,
  d: number,
): void {
  total[dense[k]] += a;
  total[dense[k + 1]] += b;
  total[dense[k + 2]] += c;
  total[dense[k + 3]] += d;
}

/** Adds Xᵀ × values to `total`, for the indicators alone. */
export function addToIndicators(
  { oneRows, oneVariables }: Chunk,
  values: Float64Array,
  total: Float64Array,
): void {
  for (let at = 0; at < oneRows.length; at++) total[oneVariables[at]] += values[oneRows[at]];
}

/** Adds Xᵀ × values to `total`. */
export function addTransposed(chunk: Chunk, values: Float64Array, total: Float64Array): void {
  const { signs, columns, dense } = chunk;
  const rows = signs.length;
  for (let k = 0; k < dense.length; k += 4) {
    const a = columns[k], b = columns[k + 1], c = columns[k + 2], d = columns[k + 3]; // prettier-ignore
    let sa = 0, sb = 0, sc = 0, sd = 0; // prettier-ignore
    for (let i = 0; i < rows; i++) {
      const value = values[i];
      sa += value * a[i];
      sb += value * b[i];
      sc += value * c[i];
      sd += value * d[i];
    }
    addFour(total, dense, k, sa, sb, sc, sd);
  }
  addToIndicators(chunk, values, total);
}
