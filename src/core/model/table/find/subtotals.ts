// A table with subtotals is cut whole into groups, each with one more row that is a function of it. No label is
// known here: those rows only have to share some mark that the others lack, such as a word or an empty cell.
// A pivot table's have none, so there the sums or means themselves are the mark.
import { countBy, median } from 'es-toolkit';
import { sum } from '../../../arrays';
import { NO_TEXT, type Column } from '../columns/column';

type Aggregate = (values: number[]) => number;

const mean: Aggregate = (values) => sum(values) / values.length;

function variance(values: number[], less: number): number {
  const centre = mean(values);
  return sum(values.map((value) => (value - centre) ** 2)) / (values.length - less);
}

/** What a spreadsheet offers. */
const AGGREGATES: Aggregate[] = [
  sum,
  mean,
  median,
  (values): number => values.length,
  (values): number => new Set(values).size,
  (values): number => values.reduce((product, value) => product * value, 1),
  (values): number => values.reduce((least, value) => Math.min(least, value), Infinity),
  (values): number => values.reduce((most, value) => Math.max(most, value), -Infinity),
  ...[0, 1].flatMap((less): Aggregate[] => [
    (values): number => variance(values, less),
    (values): number => Math.sqrt(variance(values, less)),
  ]),
];

/** ln of the odds against rows like the others having all the subtotals' values by chance. */
const LEAST_EVIDENCE = 6;
/** Marks are sought in so many columns of each kind, and in so many words at either end of a cell. */
const MOST = { columns: 4, words: 2 };
/** With no mark, each row is checked against all of its group so far, which takes quadratic time. */
const LARGEST_UNMARKED_GROUP = 300;

/** Whether a row closes the group before it. */
type Mark = (row: number, group: number[]) => boolean;

/** A row, and those that it would be a function of. */
interface Subtotal {
  row: number;
  group: number[];
}

/** To as many decimals as the value shows, but a whole number within 1%. */
function isShownAs(value: number, wanted: number): boolean {
  const miss = Math.abs(value - wanted);
  if (!(miss <= 0.01 * Math.abs(value))) return false;
  return (
    miss <= 1e-9 * Math.abs(value) ||
    miss <= 0.501 * 10 ** -(String(value).split('.')[1]?.length ?? 0)
  );
}

/** What one row has in a column, as tests of any row. */
function marksIn({ codes, levels }: Column, row: number): Mark[] {
  if (codes[row] === NO_TEXT) return [(other): boolean => codes[other] === NO_TEXT];
  const words = levels[codes[row]].split(' ');
  return [...new Set([...words.slice(0, MOST.words), ...words.slice(-MOST.words)])].map(
    (word) => (other) => ` ${levels[codes[other]] ?? ''} `.includes(` ${word} `),
  );
}

const valuesIn = ({ values }: Column, rows: number[]): number[] =>
  rows.map((row) => values[row]).filter((value) => !Number.isNaN(value));

const arithmeticMarks = (column: Column): Mark[] =>
  [sum, mean].map(
    (aggregate) => (row, group) =>
      group.length > 0 &&
      group.length <= LARGEST_UNMARKED_GROUP &&
      isShownAs(column.values[row], aggregate(valuesIn(column, group))),
  );

/** Each marked row closes a group. The last row closes one too, or else it is the grand total. */
function cutAt(isMarked: Mark, rows: number[]): Subtotal[] | undefined {
  const subtotals: Subtotal[] = [];
  let group: number[] = [];
  for (const row of rows) {
    const isLast = row === rows.at(-1);
    if (group.length === 0 && isLast) {
      const all = subtotals.flatMap((subtotal) => subtotal.group);
      return subtotals.length > 1 ? [...subtotals, { row, group: all }] : undefined;
    }
    if (!isMarked(row, group)) group.push(row);
    else if (group.length === 0) return undefined;
    else {
      subtotals.push({ row, group });
      group = [];
    }
  }
  return group.length === 0 && subtotals.length > 1 ? subtotals : undefined;
}

/**
 * Positive if one function gives all of the column's subtotals. Otherwise it counts as much against them as any column
 * could count for them, so a column of rates or prices is outweighed only by several others.
 */
function evidenceIn(column: Column, subtotals: Subtotal[], rows: number[]): number {
  const filled = subtotals
    .filter(({ row }) => !Number.isNaN(column.values[row]))
    .map(({ row, group }) => ({ value: column.values[row], values: valuesIn(column, group) }));
  const givesAll = (aggregate: Aggregate): boolean =>
    filled.every(({ value, values }) => isShownAs(value, aggregate(values)));
  // A value that only repeats the next row's shows nothing, as a subject's age does at each visit.
  const telling = filled.filter(({ value, values }) => value !== values.at(-1));
  if (!AGGREGATES.some(givesAll)) return -telling.length * Math.log(rows.length);
  const counts = countBy(valuesIn(column, rows), (value) => value);
  // Each value counts once, or day 3 would pass for the sum of days 1 and 2 in every group.
  const distinct = new Set(telling.map(({ value }) => value));
  return sum([...distinct].map((value) => Math.log(rows.length / counts[value])));
}

/** The subtotals, below their groups or above them, with the grand total. None unless they account for every row. */
export function findSubtotals(columns: Column[], rows: number[]): number[] {
  const numeric = columns.filter(({ kind }) => kind === 'number');
  const texts = columns.filter(({ levels }) => levels.length > 0).slice(0, MOST.columns);
  if (numeric.length === 0 || texts.length === 0) return [];
  const unmarked = numeric.slice(0, MOST.columns).flatMap(arithmeticMarks);
  function holds(subtotals: Subtotal[], isMarked: Mark): boolean {
    // Rows that were picked for their values show less: any row of the group might have been picked.
    const picked = unmarked.includes(isMarked) ? subtotals.slice(0, -1) : [];
    const evidence = sum(numeric.map((column) => evidenceIn(column, subtotals, rows)));
    return evidence - sum(picked.map(({ group }) => Math.log(group.length))) >= LEAST_EVIDENCE;
  }
  const orders = [rows, rows.toReversed(), [...rows.slice(0, -1).reverse(), ...rows.slice(-1)]];
  for (const order of orders) {
    // The last row may be a grand total that is named in another way.
    const marks = order.slice(-2).flatMap((row) => texts.flatMap((text) => marksIn(text, row)));
    for (const isMarked of [...marks, ...unmarked]) {
      const subtotals = cutAt(isMarked, order);
      if (subtotals && holds(subtotals, isMarked)) return subtotals.map(({ row }) => row);
    }
  }
  return [];
}
