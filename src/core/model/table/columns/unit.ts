import type { Unit } from './column';
import { inFull, parseQuantity } from './quantities';
import type { Row } from '../cells/cells';

const PERCENT = /\d\s*[%％]/;
const DURATION = /^(-?)(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/;

/** The unit of the number in a cell, if it shows one. */
function unitOf(cell: string, written: string = cell): Unit | undefined {
  if (PERCENT.test(cell)) return 'percent';
  if (written.trim() === cell) return undefined;
  return written.endsWith('%') ? 'fraction' : DURATION.test(written) ? 'days' : undefined;
}

/** The unit of most of a column's numbers in these rows. */
export function usualUnit(rows: Row[], column: number): Unit | undefined {
  const units = rows
    .filter(({ cells }) => /\d/.test(cells[column] ?? ''))
    .map(({ cells, written }) => unitOf(cells[column], written?.[column]));
  return [...new Set(units)].find(
    (unit) => 2 * units.filter((other) => other === unit).length > units.length,
  );
}

/** A new cell's number in the unit of the column that was fitted. A bare number is taken to be in that unit. */
export function inUnit(
  unit: Unit | undefined,
  value: number,
  cell: string,
  written?: string,
): number {
  const quantity = Number.isNaN(value) || unit === 'money' ? parseQuantity(cell) : undefined;
  const full = quantity ? inFull(quantity, unit === 'money') : NaN;
  if (!Number.isNaN(full) && (quantity?.suffix || quantity?.isBound)) return full;
  if (!unit || unit === 'money') return value;
  if (unit === 'percent-or-fraction')
    return PERCENT.test(cell) || Math.abs(value) > 1 ? value : 100 * value;
  if (unit === 'days') {
    const [, sign, hours, minutes, seconds = 0] = DURATION.exec(cell) ?? [];
    if (!hours) return value;
    return ((sign ? -1 : 1) * (3600 * +hours + 60 * +minutes + +seconds)) / 86_400;
  }
  const own = unitOf(cell, written);
  if (own === unit || own === undefined || own === 'days') return value;
  // Rounded, so that 7% is not a hair outside a range that ends at 7%.
  return Number((unit === 'fraction' ? value / 100 : value * 100).toPrecision(15));
}
