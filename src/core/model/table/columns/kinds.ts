import { maxBy, range, sum } from '../../../arrays';
import type { DateOrder } from '../format';
import { NO_TEXT, type Column } from './column';
import { parseDate } from './date';
import { isMissing } from './number';

const LEAST_DATE_SHARE = 0.8;
const PROBED_LEVELS = 50;

function countLevels({ codes, levels }: Column): Int32Array {
  const counts = new Int32Array(levels.length);
  for (const code of codes) if (code !== NO_TEXT) counts[code]++;
  return counts;
}

/** A column of text as dates, if it is mostly those. The whole column settles whether day or month comes first. */
export function asDates(
  column: Column,
  lines: Int32Array,
  chosen: DateOrder | undefined,
): Column | undefined {
  const { levels, codes } = column;
  if (!levels.slice(0, PROBED_LEVELS).some(parseDate)) return undefined;
  const dates = levels.map(parseDate);
  const counts = countLevels(column);
  const cellsWhere = (test: (level: number) => boolean): number =>
    sum(counts.filter((_, level) => test(level)));
  const filled = cellsWhere((level) => !isMissing(levels[level]));
  const dated = cellsWhere((level) => dates[level] !== undefined);
  if (dated < Math.min(LEAST_DATE_SHARE * filled, filled - 1) || 2 * dated <= filled)
    return undefined;

  const [notDayFirst, notMonthFirst] = (['dayFirst', 'monthFirst'] as const).map((order) =>
    dates.some((date) => date && Number.isNaN(date[order])),
  );
  const shown: DateOrder | undefined =
    notDayFirst === notMonthFirst ? undefined : notDayFirst ? 'month-first' : 'day-first';
  const order = shown ?? chosen;
  const open = dates.findIndex((date) => date && date.dayFirst !== date.monthFirst);
  const days = dates.map(
    (date) => date?.[order === 'month-first' ? 'monthFirst' : 'dayFirst'] ?? NaN,
  );
  return {
    ...column,
    kind: 'date',
    values: Float64Array.from(codes, (code) => days[code] ?? NaN),
    dateOrder: open < 0 ? undefined : order,
    ambiguity:
      open < 0 || order
        ? null
        : { of: 'dates', cell: levels[open], line: lines[codes.indexOf(open)] },
  };
}

const DATE_NAME = /dat[eu]|day|month|period|time|fecha|yyyy|(?:^|_)(?:dt|ym)$/i;
/** Without such a name, so many different values must be dates. An amount can look like one, and more so like a month. */
const FEWEST_UNNAMED = { days: 3, months: 13 };
const COMPACT_RANGE = { least: 190_001, leastDay: 19_000_101 };
/** Exports write these for "no date". */
const NO_DATE = /^(?:0|9{6,}|99991231)$/;

/** A column of numbers as dates, if every one is a date such as 20240118 or a month such as 202401. */
export function asCompactDates(column: Column, lines: Int32Array): Column | undefined {
  const { name, values } = column;
  if (values.some((value) => value !== 0 && value < COMPACT_RANGE.least)) return undefined;
  const levels = [...column.levels];
  const codeOf = new Map<number, number>();
  const codes = new Int32Array(values.length);
  for (const [row, value] of values.entries()) {
    if (Number.isNaN(value)) codes[row] = column.codes[row] ?? NO_TEXT;
    else if (NO_DATE.test(String(value))) codes[row] = NO_TEXT;
    else {
      if (!codeOf.has(value)) {
        if (!Number.isInteger(value) || !parseDate(String(value))) return undefined;
        codeOf.set(value, levels.push(String(value)) - 1);
      }
      codes[row] = codeOf.get(value) ?? NO_TEXT;
    }
  }
  const hasDays = values.some((value) => value >= COMPACT_RANGE.leastDay);
  const fewest = DATE_NAME.test(name) ? 1 : FEWEST_UNNAMED[hasDays ? 'days' : 'months'];
  return codeOf.size < fewest ? undefined : asDates({ ...column, levels, codes }, lines, undefined);
}

/** What two spellings of one category share. */
export const categoryKey = (level: string): string =>
  level
    .normalize('NFKC')
    .replace(/[\s\p{Cf}]+/gu, ' ')
    .trim()
    .toLowerCase();

/** In a genotype such as "Aa", case is the whole point. */
const GENOTYPE = /^(\p{L})\1$/iu;

/** Spellings that differ only in case or spaces become one category, under the commonest. */
export function mergeSpellings(column: Column): Column {
  const { levels, codes } = column;
  const keys = levels.map(categoryKey);
  if (new Set(keys).size === levels.length || levels.every((level) => GENOTYPE.test(level)))
    return column;
  const counts = countLevels(column);
  const groups = new Map<string, number[]>();
  for (const level of range(levels.length))
    groups.set(keys[level], [...(groups.get(keys[level]) ?? []), level]);
  const merged = new Int32Array(levels.length);
  const spellings = [...groups.values()].map((group, code) => {
    for (const level of group) merged[level] = code;
    return levels[maxBy(group, (level) => counts[level])];
  });
  return {
    ...column,
    levels: spellings,
    codes: codes.map((code) => merged[code] ?? NO_TEXT),
    hasMergedSpellings: true,
  };
}
