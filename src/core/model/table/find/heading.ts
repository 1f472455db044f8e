import { maxBy, range, sum } from '../../../arrays';
import { usualWidth } from '../cells/detect-delimiter';
import { isMissing, parseNumber } from '../columns/number';
import type { Cells, Row } from '../cells/cells';
import { isDividedBy, stackedLabels } from './stacked-header';

export interface Heading {
  names: string[];
  hasHeader: boolean;
  /** The columns whose header was left blank. */
  unnamed: number[];
  /** How many empty columns lie to the left of the table. */
  left: number;
  /** The line on which the data starts, below any title and header. */
  firstLine: number;
}

const isNumber = (cell: string = ''): boolean => parseNumber(cell) !== undefined;

const isLabel = (cell: string = ''): boolean => !isMissing(cell) && !isNumber(cell);
const isYear = (cell: string = ''): boolean => /^(?:19|20)\d\d$/.test(cell);
const filledCells = ({ cells }: Row): number => cells.filter(Boolean).length;
const isBracketed = ({ cells }: Row): boolean =>
  cells.every((cell) => /^(?:[([].*[)\]])?$/.test(cell));
const UNIT =
  /^(?:[([].*[)\]]|[-%°$€£]|°[CF]|[kmcµun]?(?:m|g|s|l|L|V|A|W|N|J|Pa|Hz|mol)(?:\/\w+)?[²³23]?|K|h|hrs?|min|sec|days?|years?|deg\w*|rad|bar|rpm|ppm|dB|lbs?|in|ft|points|pts|counts?|USD|EUR)$/;
/** What stands in for a number that is not known yet. */
const PLACEHOLDER =
  /^(?:t\.?b\.?[acd]\.?|pending|unknown|absent|closed|n\.?\/?d\.?|x{2,}|no data|not \w+(?: \w+)?|to (?:come|follow|be \w+))$/i;
const MOST_HEADER_ROWS = 3;
const COMMENT = /^(?:#+|%+|\/\/)\s*(?!\d)/;

/** Under a row of names, a row that is mostly units. */
const isUnits = (row: Row, above: Row | undefined): boolean =>
  isBracketed(row) ||
  (above !== undefined &&
    filledCells(above) >= filledCells(row) &&
    above.cells.every((cell) => !isNumber(cell)) &&
    row.cells.every((cell) => !isNumber(cell)) &&
    row.cells.filter((cell) => UNIT.test(cell)).length > Math.max(1, filledCells(row) / 2));

/** Takes the marks off the comments that open a file, and keeps only those as wide as the table: one may be its header. */
function uncommented(sample: Row[], isSpaced: boolean): Row[] {
  const comments = sample.findIndex(({ cells }) => !COMMENT.test(cells[0]));
  if (comments <= 0) return sample;
  const rest = sample.slice(comments);
  const width = usualWidth(rest);
  const bare = sample.slice(0, comments).map(({ cells: [first, ...others], line }) => {
    const name = first.replace(COMMENT, '');
    // A mark by itself heads a column of row numbers, unless there is a name for every column without it.
    const cells = name
      ? [name, ...others]
      : isSpaced && others.length >= width
        ? others
        : [first, ...others];
    return { cells, line };
  });
  const headers = bare.filter(
    (row, i) => row.cells.length === width || (!isSpaced && i === comments - 1),
  );
  return [...headers.filter((row) => !row.cells.some(isNumber) || row === bare.at(-1)), ...rest];
}

/** R's write.table leaves out the name of its first column, which names the rows. */
function lacksFirstName(labels: string[], data: Row[], width: number): boolean {
  const names = data.map(({ cells }) => cells[0]);
  const areRowNames =
    new Set(names).size === names.length &&
    names.every((name) => /^\d+$/.test(name) || !isNumber(name));
  return labels.length === width - 1 && areRowNames && data.some(({ cells }) => cells[width - 1]);
}

function uniqueNames(labels: string[], width: number, left: number): string[] {
  const names = new Set<string>();
  const copies = new Map<string, number>();
  for (const column of range(width)) {
    const label = labels[column]?.replace(/\s+/g, ' ').normalize() || `Column ${left + column + 1}`;
    let copy = copies.get(label) ?? 1;
    let name = label;
    while (names.has(name)) name = `${label} (${++copy})`;
    copies.set(label, copy);
    names.add(name);
  }
  return [...names];
}

/** Tells titles, the header and the data apart by where the numbers are. */
export function findHeading(
  { sample: whole, layout }: Pick<Cells, 'sample' | 'layout'>,
  override?: boolean,
): Heading {
  const spaced = layout === 'spaced';
  const wide = whole.filter((row) => filledCells(row) > 1);
  const left = wide.length > 0 ? Math.min(...wide.map(({ cells }) => cells.findIndex(Boolean))) : 0;
  const shifted = whole
    .map(({ cells, line }) => ({ cells: cells.slice(left), line }))
    .filter(filledCells);
  const sample = uncommented(shifted, spaced);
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
  const isTitle = (row: Row): boolean =>
    width > 1 && filledCells(row) === 1 && (row.cells[0] !== '' || width > 2);

  // One line of a preamble may look like data ("Year,2024"), but two full ones in a row are data.
  const isFullData = (row: Row): boolean => isData(row) && row.cells.length >= width;
  const dataAt = sample.findIndex((row, i) => isFullData(row) && isFullData(sample[i + 1] ?? row));
  const above = sample.slice(0, dataAt < 0 ? undefined : dataAt + 1).filter((row) => !isTitle(row));
  const isNumberColumn = new Set(numberColumns);
  const textColumns = range(width).filter((column) => !isNumberColumn.has(column));
  /** Under a row that could be the header, a row of data whose numbers are mostly still to come. */
  const isPending = (row: Row, header: Row): boolean => {
    const names = numberColumns.map((column) => header.cells[column]);
    if (!names.every(isLabel) || new Set(names).size < names.length) return false;
    const isNamed = textColumns.some((i) => row.cells[i] && row.cells[i] !== header.cells[i]);
    const words = numberColumns.map((column) => row.cells[column]).filter(isLabel);
    return (
      count(row, isNumber) > count(row, isYear) ||
      words.every((word) => PLACEHOLDER.test(word)) ||
      (isNamed && words.length > 1 && new Set(words).size === 1) ||
      textColumns.some(
        (i) =>
          row.cells[i] &&
          lowerRows.some(
            (other) => other !== row && other.cells[i] === row.cells[i] && isData(other),
          ),
      )
    );
  };
  const worded = above.filter(
    (row, i) =>
      !isUnits(row, above[i - 1]) &&
      (hasYearsForNames(row) || count(row, isLabel) > (i === 0 ? 0 : count(row, isNumber))),
  );
  const pendingAt = worded.findIndex(
    (row, i) =>
      i > 0 &&
      filledCells(worded[i - 1]) >= filledCells(row) - 1 &&
      !hasYearsForNames(row) &&
      isPending(row, worded[i - 1]),
  );
  const candidates = pendingAt < 0 ? worded : worded.slice(0, pendingAt);

  const top = above[0] ?? sample[0];
  // A first row of data with a spoiled number, such as "about 5", must not pass for the header.
  const isSpoiledData = (row: Row): boolean =>
    count(row, (cell = '') => /(?:^|\s)\d|^-?inf(?:inity)?$/i.test(cell) && isLabel(cell)) > 0;
  const fit = (row: Row): number =>
    -Math.abs(Math.min(filledCells(row), width + 1) - width) - Number(isSpoiledData(row)) / 2;
  const found = candidates.length > 0 ? maxBy(candidates.toReversed(), fit) : undefined;
  const first = found ?? top;
  if (!(override ?? (found !== undefined || numberColumns.length === 0))) {
    return {
      names: uniqueNames([], width, left),
      hasHeader: false,
      unnamed: [],
      left,
      firstLine: first.line,
    };
  }

  const isHeadings = (row: Row): boolean =>
    !spaced && row.cells.every((cell) => !isNumber(cell) || isYear(cell));
  const divides = (upper: Row, lower: Row | undefined): boolean =>
    lower?.line === upper.line + 1 &&
    isHeadings(lower) &&
    (candidates.includes(lower) || count(lower, isYear) > 1 + yearsInData) &&
    isDividedBy(upper.cells, lower.cells);
  const isOver = (upper: Row | undefined, lower: Row): boolean =>
    upper?.line === lower.line - 1 &&
    isHeadings(upper) &&
    upper.cells.length >= width &&
    upper.cells.some((cell) => cell && cell !== upper.cells[0]) &&
    isDividedBy(upper.cells, lower.cells);
  let at = sample.indexOf(first);
  while (divides(sample[at], sample[at + 1])) at++;
  const lowest = sample[at];
  let height = 1;
  while (height < MOST_HEADER_ROWS && isOver(sample[at - height], sample[at - height + 1]))
    height++;
  const labels = [...stackedLabels(range(height).map((i) => sample[at - i].cells))];
  const below = sample.slice(at + 1);
  if (spaced ? labels.length === width - 1 : lacksFirstName(labels, below, width))
    labels.unshift('');
  const [next] = below;
  const isRule = next?.cells.every((cell) => /^(?:[-=]{3,})?$/.test(cell));
  const names = uniqueNames(labels, Math.max(width, labels.findLastIndex(Boolean) + 1), left);
  return {
    names,
    hasHeader: true,
    unnamed: range(names.length).filter((column) => !labels[column]),
    left,
    firstLine: next && (isUnits(next, lowest) || isRule) ? next.line + 1 : lowest.line + 1,
  };
}
