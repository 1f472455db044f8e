import type { Column } from '../columns/column';

/** One column's values over some rows. */
export interface Tally {
  sum: number;
  count: number;
  /** How many are not zero. */
  addends: number;
  min: number;
  max: number;
}

export const emptyTallies = (columns: Column[]): Tally[] =>
  columns.map(() => ({ sum: 0, count: 0, addends: 0, min: Infinity, max: -Infinity }));

export function addRow(tallies: Tally[], columns: Column[], row: number): void {
  for (let i = 0; i < columns.length; i++) {
    const value = columns[i].values[row];
    if (Number.isNaN(value)) continue;
    const tally = tallies[i];
    tally.sum += value;
    tally.count++;
    if (value !== 0) tally.addends++;
    if (value < tally.min) tally.min = value;
    if (value > tally.max) tally.max = value;
  }
}

export const joined = (first: Tally[], second: Tally[]): Tally[] =>
  first.map(({ sum, count, addends, min, max }, i) => ({
    sum: sum + second[i].sum,
    count: count + second[i].count,
    addends: addends + second[i].addends,
    min: Math.min(min, second[i].min),
    max: Math.max(max, second[i].max),
  }));

/** Published figures are rounded before they are added up. */
export const ROUNDING = { exact: 1e-9, loose: 1e-3 };

export type Test = (value: number, tally: Tally) => boolean;

const isNear = (value: number, wanted: number, share: number): boolean =>
  Math.abs(value - wanted) <= share * Math.abs(value);

export const isExactSum: Test = (value, { sum, addends }) =>
  addends > 1 && isNear(value, sum, ROUNDING.exact);
export const isSum: Test = (value, { sum, addends }) =>
  addends > 1 && isNear(value, sum, ROUNDING.loose);
export const isOnlyValue: Test = (value, { sum, count }) => count === 1 && value === sum;

/** To as many decimals as the value shows. */
export const isMean: Test = (value, { sum, count, min, max }) => {
  const decimals = Math.min(9, String(value).split('.')[1]?.length ?? 0);
  return min < max && Math.abs(value - sum / count) <= 0.501 * 10 ** -decimals;
};

export interface Agreement {
  /** How many of the row's cells hold a number other than zero, and how many of those pass. */
  filled: number;
  passed: number;
  /** The significant digits of those that pass. The more there are, the less likely is chance. */
  digits: number;
}

export function agreement(columns: Column[], row: number, tallies: Tally[], test: Test): Agreement {
  let [filled, passed, digits] = [0, 0, 0];
  for (let i = 0; i < columns.length; i++) {
    const value = columns[i].values[row];
    if (!value) continue;
    filled++;
    if (!test(value, tallies[i])) continue;
    passed++;
    digits += String(value).replace(/^[-0.]+|\.|0+$/g, '').length;
  }
  return { filled, passed, digits };
}
