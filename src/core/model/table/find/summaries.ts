import { range } from '../../../arrays';
import { NO_TEXT, textAt, type Column } from '../columns/column';
import { FOOTER_ROWS, isSumOfRest } from './footer';
import { findSubtotals } from './subtotals';
import { summaryLabel, type SummaryLabel } from './summary-labels';
import {
  addRow,
  agreement,
  emptyTallies,
  isExactSum,
  isMean,
  isOnlyValue,
  isSum,
  joined,
  type Agreement,
  type Tally,
  type Test,
} from './tally';

/** A subtotal of subtotals is sought over no more groups than this. */
const MOST_GROUPS = 60;
/** Every function is tried on a table of up to so many rows. */
const MOST_ROWS_WITH_SUBTOTALS = 20_000;
/** Labels stand in the first few columns that hold text. */
const LABEL_COLUMNS = 4;
/** A total that is out of date, or covers rows that are not shown, is still this share of the sum. */
const LEAST_OF_SUM = 0.8;
/** Fewer significant digits than these may agree by chance. */
const FEWEST_DIGITS = { labelled: 3, unlabelled: 4 };

interface Label {
  says: SummaryLabel;
  column: Column;
}

interface Search {
  numeric: Column[];
  labels: Map<number, Label>;
  /** Whether a row without a label is worth checking for sums. */
  isSuspect(row: number): boolean;
}

const isAll = ({ filled, passed }: Agreement): boolean => filled > 0 && passed === filled;
const isMost = ({ filled, passed }: Agreement): boolean => 2 * passed > filled;
const isTelling = ({ digits }: Agreement): boolean => digits >= FEWEST_DIGITS.labelled;
const isTotal = (label?: Label): boolean => label?.says === 'total' || label?.says === 'subtotal';

function findLabels(columns: Column[]): Map<number, Label> {
  const labels = new Map<number, Label>();
  for (const column of columns.filter(({ levels }) => levels.length > 0).slice(0, LABEL_COLUMNS)) {
    const meanings = column.levels.map(summaryLabel);
    if (!meanings.some(Boolean)) continue;
    column.codes.forEach((code, row) => {
      const says = code === NO_TEXT ? undefined : meanings[code];
      if (says && !labels.has(row)) labels.set(row, { says, column });
    });
  }
  return labels;
}

/** Whether a row's numbers bear out its label. Without a label they must be beyond doubt. */
function summarizes({ numeric, labels }: Search, row: number, tallies: Tally[]): boolean {
  const check = (test: Test): Agreement => agreement(numeric, row, tallies, test);
  const says = labels.get(row)?.says;
  if (says === undefined) {
    const sums = check(isExactSum);
    return sums.digits >= FEWEST_DIGITS.unlabelled && isMost(sums);
  }
  if (says === 'other') return false;
  if (says === 'min' || says === 'max') {
    const extremes = check((value, tally) => tally.count > 2 && value === tally[says]);
    return isAll(extremes) && extremes.passed > 1 && (labels.has(row - 1) || labels.has(row + 1));
  }
  const means = check(isMean);
  const isAverage = means.passed > 1 ? isTelling(means) : means.digits >= FEWEST_DIGITS.unlabelled;
  if (isAll(means) && isAverage) return true;
  if (says === 'mean') return false;
  // Rates and prices do not add up, so one column may have to do.
  const [sums, copies] = [check(isSum), check(isOnlyValue)];
  return isMost(sums) || isTelling(check(isExactSum)) || (isAll(copies) && isTelling(copies));
}

/** The rows that sum up those before them in this order: the last group, the last few, or all. */
function closingRows(search: Search, rows: number[]): number[] {
  const { numeric, labels, isSuspect } = search;
  const found: number[] = [];
  const all = emptyTallies(numeric);
  let group = emptyTallies(numeric);
  let isGroupOpen = false;
  const groups: Tally[][] = [];
  function closesGroups(row: number): boolean {
    if (isGroupOpen) return summarizes(search, row, group);
    let span = group;
    for (const earlier of groups.slice(-MOST_GROUPS).toReversed()) {
      span = joined(span, earlier);
      if (summarizes(search, row, span)) return true;
    }
    return false;
  }
  for (const row of rows) {
    const isCandidate = labels.has(row) || isSuspect(row);
    if (isCandidate && (closesGroups(row) || (groups.length > 0 && summarizes(search, row, all)))) {
      found.push(row);
      if (isGroupOpen) groups.push(group);
      [group, isGroupOpen] = [emptyTallies(numeric), false];
    } else {
      addRow(group, numeric, row);
      addRow(all, numeric, row);
      isGroupOpen = true;
    }
  }
  return found;
}

function tallyOf(numeric: Column[], rows: number[]): Tally[] {
  const tallies = emptyTallies(numeric);
  for (const row of rows) addRow(tallies, numeric, row);
  return tallies;
}

/** Labelled lines under the table whose numbers cannot be checked, or do not quite agree. */
function footerRows({ numeric, labels }: Search, rows: number[], found: Set<number>): number[] {
  const hasNumbers = (row: number): boolean =>
    numeric.some(({ values }) => !Number.isNaN(values[row]));
  const start = rows.findLastIndex((row) => !labels.has(row) && !found.has(row) && hasNumbers(row));
  const footer = rows.slice(start + 1).filter((row) => labels.has(row));
  if (start < 0 || footer.length === 0 || footer.length > FOOTER_ROWS) return [];
  const body = rows.slice(0, start + 1).filter((row) => !found.has(row));
  const tallies = tallyOf(numeric, body);
  const isLarge: Test = (value, { sum, max }) => value > max && value >= LEAST_OF_SUM * sum;
  const isStatistic = (row: number): boolean => {
    const label = labels.get(row);
    if (!label || isTotal(label) || label.says === 'part') return false;
    const { codes } = label.column;
    return body.every((other) => codes[other] !== codes[row]);
  };
  const first = footer.findIndex((row, i) => {
    const label = labels.get(row);
    if (found.has(row) || (isTotal(label) && !hasNumbers(row))) return true;
    if (isTotal(label)) return isMost(agreement(numeric, row, tallies, isLarge));
    return isStatistic(row) && (label?.says === 'mean' || isStatistic(footer[i + 1]));
  });
  return first < 0 ? [] : footer.slice(first);
}

/** What follows the last total is notes, unless some of it looks like the rows above. */
function notesAfter({ numeric }: Search, rows: number[], found: Set<number>): number[] {
  const last = rows.findLastIndex((row) => found.has(row));
  const after = rows.slice(last + 1);
  if (after.length === 0 || after.length > FOOTER_ROWS) return [];
  const body = rows.slice(0, last + 1).filter((row) => !found.has(row));
  if (body.length <= after.length) return [];
  const tallies = tallyOf(numeric, body);
  const usual = numeric.filter((_, i) => 2 * tallies[i].count > body.length);
  const isNote = (row: number): boolean =>
    2 * usual.filter(({ values }) => !Number.isNaN(values[row])).length <= usual.length ||
    isAll(
      agreement(numeric, row, tallies, (value, { sum, max }) => value > 2 * max && value > sum / 2),
    );
  return after.every(isNote) ? after : [];
}

/**
 * Finds totals, subtotals and lines of statistics among the rows that are not `unread`. A label alone
 * is seldom enough, as a company may be called Total: the numbers or the row's place must agree.
 */
export function findSummaries(
  columns: Column[],
  rowCount: number,
  unread: ReadonlyMap<number, string>,
): { summaries: Set<number>; notes: number[] } {
  const numeric = columns.filter(({ kind }) => kind === 'number');
  const labels = findLabels(columns);
  const names = columns.find(({ kind, levels }) => kind === 'text' && levels.length > 0);
  let last = rowCount - 1;
  while (unread.has(last)) last--;
  const marked = [...labels.values()];
  // A pivot table has a grand total, and may head each group with nothing but its name.
  const isPivot = marked.some(isTotal);
  const isSuspect = (row: number): boolean =>
    isPivot || labels.has(row - 1) || (names !== undefined && textAt(names, row) === undefined);
  const search: Search = { numeric, labels, isSuspect };
  const found = new Set<number>();
  const add = (rows: number[]): void => rows.forEach((row) => found.add(row));
  let notes: number[] = [];
  const readRows = (): number[] => range(rowCount).filter((row) => !unread.has(row));

  if (rowCount <= MOST_ROWS_WITH_SUBTOTALS) add(findSubtotals(columns, readRows()));
  if (marked.length > 0 || names?.codes.includes(NO_TEXT)) {
    const rows = readRows();
    const remaining = (): number[] => rows.filter((row) => !found.has(row));
    add(closingRows(search, remaining()));
    for (const [row, label] of labels) {
      const isAmongNumbers = label.column === columns[0] && label.column.kind === 'number';
      if (label.says === 'subtotal' || (isAmongNumbers && isTotal(label))) found.add(row);
    }
    add(footerRows(search, rows, found));
    add(closingRows(search, remaining().toReversed()));
    // Sorting leaves a total anywhere.
    const whole = tallyOf(numeric, remaining());
    const isHalf: Test = (value, tally) =>
      isSum(value, { ...tally, sum: tally.sum - value, addends: tally.addends - 1 });
    for (const [row, label] of labels)
      if (isTotal(label) && isMost(agreement(numeric, row, whole, isHalf))) found.add(row);
    notes = notesAfter(search, rows, found);
  }
  if (found.size === 0) {
    // A total under any name may close the table or, as statistics offices have it, open it.
    add([last, 0].filter((row) => last > 0 && isSumOfRest(columns, row)).slice(0, 1));
  }
  return { summaries: found, notes };
}
