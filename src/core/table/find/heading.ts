import { maxBy, range, sum } from '../../arrays';
import { usualWidth } from '../cells/detect-delimiter';
import { isMissing, parseNumber } from '../columns/number';
import type { Row } from '../cells/rows';

export interface Heading {
  names: string[];
  hasHeader: boolean;
  /** The line on which the data starts, below any title and header. */
  firstLine: number;
}

const isNumber = (cell: string = ''): boolean => parseNumber(cell) !== undefined;
const isLabel = (cell: string = ''): boolean => !isMissing(cell) && !isNumber(cell);
const isYear = (cell: string = ''): boolean => /^(?:19|20)\d\d$/.test(cell);
const filledCells = ({ cells }: Row): number => cells.filter(Boolean).length;
const isUnits = ({ cells }: Row): boolean => cells.every((cell) => /^(?:[([].*[)\]])?$/.test(cell));

function uniqueNames(labels: string[], width: number): string[] {
  const names = new Set<string>();
  const copies = new Map<string, number>();
  for (const column of range(width)) {
    const label = labels[column]?.replace(/\s+/g, ' ').normalize() || `Column ${column + 1}`;
    let copy = copies.get(label) ?? 1;
    let name = label;
    while (names.has(name)) name = `${label} (${++copy})`;
    copies.set(label, copy);
    names.add(name);
  }
  return [...names];
}

/** Tells titles, the header and the data apart by where the numbers are. */
export function detectHeading(sample: Row[], spaced: boolean, override?: boolean): Heading {
  const width = usualWidth(sample);
  const lowerRows = sample.slice(Math.floor(sample.length / 2));
  const numberColumns = range(width).filter((column) => {
    const cells = lowerRows.map((row) => row.cells[column]);
    return cells.some(isNumber) && cells.filter(isNumber).length >= cells.filter(isLabel).length;
  });
  const count = (row: Row, test: (cell?: string) => boolean): number =>
    numberColumns.filter((column) => test(row.cells[column])).length;
  const firstFullRow = sample.find((row) => filledCells(row) >= Math.max(2, width - 1));
  const yearsInData = sum(lowerRows.map((row) => count(row, isYear))) / lowerRows.length;
  const hasYearsForNames = (row: Row): boolean =>
    row === firstFullRow && count(row, isYear) > 1 + yearsInData;
  const isData = (row: Row): boolean =>
    count(row, isNumber) > count(row, isLabel) && !hasYearsForNames(row);
  const isTitle = (row: Row): boolean => width > 1 && filledCells(row) === 1 && row.cells[0] !== '';

  // One line of a preamble may look like data ("Year,2024"), but two full ones in a row are data.
  const isFullData = (row: Row): boolean => isData(row) && row.cells.length >= width;
  const dataAt = sample.findIndex((row, i) => isFullData(row) && isFullData(sample[i + 1] ?? row));
  const above = sample.slice(0, dataAt < 0 ? undefined : dataAt + 1).filter((row) => !isTitle(row));
  const candidates = above.filter(
    (row, i) =>
      !isUnits(row) &&
      (hasYearsForNames(row) || count(row, isLabel) > (i === 0 ? 0 : count(row, isNumber))),
  );

  const top = above[0] ?? sample[0];
  // A first row of data with a spoiled number, such as "about 5", must not pass for the header.
  const isSpoiledData = (row: Row): boolean =>
    count(row, (cell = '') => /(?:^|\s)\d|^-?inf(?:inity)?$/i.test(cell) && isLabel(cell)) > 0;
  const fit = (row: Row): number =>
    -Math.abs(Math.min(filledCells(row), width + 1) - width) - Number(isSpoiledData(row)) / 2;
  const found = candidates.length > 0 ? maxBy(candidates.toReversed(), fit) : undefined;
  const first = found ?? top;
  if (!(override ?? (found !== undefined || numberColumns.length === 0))) {
    return { names: uniqueNames([], width), hasHeader: false, firstLine: first.line };
  }

  // NumPy writes its header as a comment, and R leaves out the name of its column of row names.
  const labels = [first.cells[0].replace(/^#\s+/, ''), ...first.cells.slice(1)];
  if (spaced && labels[0] === '#' && labels.length > width) labels.shift();
  if (spaced && labels.length === width - 1) labels.unshift('');
  const next = sample[sample.indexOf(first) + 1];
  const isRule = next?.cells.every((cell) => /^(?:[-=]{3,})?$/.test(cell));
  return {
    names: uniqueNames(labels, Math.max(width, labels.findLastIndex(Boolean) + 1)),
    hasHeader: true,
    firstLine: (next && (isUnits(next) || isRule) ? next : first).line + 1,
  };
}
