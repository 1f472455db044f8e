// A table with subtotals is cut whole into groups, each with one more row that is the same function of it in every column.
import type { Column } from '../columns/column';
import { addRow, emptyTallies, significantDigits, type Tally } from './tally';

const variance = ({ squares, sum, count }: Tally, less: number): number =>
  (squares - sum ** 2 / count) / (count - less);

/** What a spreadsheet offers. A count or an extreme is too easily met by chance, so its rows must also stand out. */
const FUNCTIONS: { of(tally: Tally): number; isWeak?: boolean }[] = [
  { of: ({ sum }) => sum },
  { of: ({ sum, count }) => sum / count },
  { of: ({ product }) => product },
  { of: ({ count }) => count, isWeak: true },
  { of: ({ min }) => min, isWeak: true },
  { of: ({ max }) => max, isWeak: true },
  ...[0, 1].flatMap((less) => [
    { of: (tally: Tally): number => variance(tally, less), isWeak: true },
    { of: (tally: Tally): number => Math.sqrt(variance(tally, less)), isWeak: true },
  ]),
];
/** In all the subtotals of groups of several rows. */
const FEWEST_DIGITS = 7;

/** To as many decimals as the value shows, but a whole number within 1%. */
function isShownAs(value: number, wanted: number): boolean {
  const miss = Math.abs(value - wanted);
  if (!(miss <= 0.01 * Math.abs(value))) return false;
  return (
    miss <= 1e-9 * Math.abs(value) ||
    miss <= 0.501 * 10 ** -(String(value).split('.')[1]?.length ?? 0)
  );
}

function cutInto(
  numeric: Column[],
  rows: number[],
  { of, isWeak }: (typeof FUNCTIONS)[number],
  standsOut: (row: number) => boolean,
): number[] | undefined {
  const [all, found] = [emptyTallies(numeric), [] as number[]];
  let [group, size, groups, digits] = [emptyTallies(numeric), 0, 0, 0];
  for (const row of rows) {
    const filled = [...numeric.keys()].filter((i) => !Number.isNaN(numeric[i].values[row]));
    const sumsUp = (tallies: Tally[]): boolean =>
      filled.length > 0
        ? (!isWeak || standsOut(row)) &&
          filled.every((i) => isShownAs(numeric[i].values[row], of(tallies[i])))
        : standsOut(row) && tallies.every((tally) => Number.isNaN(of(tally)));
    if (size > 0 && sumsUp(group)) {
      if (size > 1)
        digits += filled.reduce(
          (total, i) => total + (isWeak ? 2 : significantDigits(numeric[i].values[row])),
          0,
        );
      found.push(row);
      [group, size, groups] = [emptyTallies(numeric), 0, groups + 1];
    } else if (size === 0 && groups > 1 && sumsUp(all)) found.push(row);
    else if (filled.length > 0) {
      addRow(group, numeric, row);
      addRow(all, numeric, row);
      size++;
    }
  }
  return size === 0 && groups > 1 && digits >= (isWeak ? 4 : FEWEST_DIGITS) ? found : undefined;
}

/** The subtotals, below their groups or above them, with the grand total. None unless they account for every row. */
export function findSubtotals(columns: Column[], rows: number[]): number[] {
  const numeric = columns.filter(({ kind }) => kind === 'number');
  const texts = columns.filter(({ kind, levels }) => kind !== 'number' && levels.length > 0);
  const hasWordIn = ({ codes, levels }: Column, row: number): boolean =>
    /\p{L}/u.test(levels[codes[row]] ?? '');
  // A subtotal is named in one column, and leaves the other names blank.
  const standsOut = (row: number): boolean =>
    columns.some((column) => hasWordIn(column, row)) &&
    (texts.some(({ codes }) => codes[row] < 0) ||
      texts.some(({ codes, levels }) => levels[codes[row]].includes(' ')));
  const last = rows.slice(-1);
  const orders = [rows, rows.toReversed(), [...rows.slice(0, -1).reverse(), ...last]];
  for (const aggregate of numeric.length > 0 && texts.length > 0 ? FUNCTIONS : [])
    for (const order of orders) {
      const found = cutInto(numeric, order, aggregate, standsOut);
      if (found && found.length <= rows.length / 2) return found;
    }
  return [];
}
