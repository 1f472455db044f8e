// Cells that carry a unit, a multiplier or a bound. They become numbers only where the whole column leaves no doubt.
import { quote } from '../../../input-error';
import { sum } from '../../../arrays';
import { NO_TEXT, withoutRows, type Column } from './column';
import { isMissing, parseNumber, type DecimalMark } from './number';

export interface Quantity {
  value: number;
  /** Empty if it has none. */
  suffix: string;
  isBound: boolean;
}

/** The rows whose numbers carry each sign, such as $ or %, with the first such cell. */
export type Signed = Map<string, { cell: string; rows: number[] }>;

const MULTIPLIERS = new Map(Object.entries({ k: 1e3, K: 1e3, M: 1e6, mn: 1e6, bn: 1e9, B: 1e9 }));
/** Hundredths of these currencies. */
const MINOR = new Map(Object.entries({ p: '£', c: '$€', '¢': '$€' }));
const MEASURE =
  /^(?:[mµk]?g|lbs?|oz|[cmk]?m|in|ft|yd|mi|[mc]?l|gal|ms|s|secs?|mins?|h|hrs?|[kmgt]b|k?w|k?hz|°[cf])$/i;
const QUANTITY = /^(?:([<>]=?|[≤≥])\s*)?(.*?\d)\s*([\p{L}¢°]{0,4})(\+?)$/u;
const CODES = new Map(
  Object.entries({ USD: '$', US$: '$', EUR: '€', GBP: '£', JPY: '¥', INR: '₹' }),
);
/** Of a column's cells, this share may be text that is no quantity. */
const MOST_STRAY = 0.1;
const PROBED_LEVELS = 50;

export function parseQuantity(cell: string, decimal: DecimalMark = 'point'): Quantity | undefined {
  const [, below, digits = '', suffix, above] = (cell.length < 40 && QUANTITY.exec(cell)) || [];
  const number = parseNumber(digits);
  if (!number) return undefined;
  const value = number.form === `unsure-${decimal}` ? number.value / 1000 : number.value;
  return { value, suffix, isBound: Boolean(below || above) };
}

/** Its value in the column's own unit. NaN if that is not known. */
export function inFull({ value, suffix }: Quantity, hasMinor: boolean): number {
  const factor = !suffix
    ? 1
    : hasMinor && MINOR.has(suffix)
      ? 0.01
      : (MULTIPLIERS.get(suffix) ?? NaN);
  return Number((value * factor).toPrecision(15));
}

/** The currency or percent sign of a cell that is a number, or a last letter that may stand for hundredths. */
export function signOf(cell: string): string | undefined {
  const [sign] = /[A-Z]{0,2}\p{Sc}|[A-Z]{3}|[%％]/u.exec(cell) ?? /(?<= )[pc]$/.exec(cell) ?? [];
  return sign && (CODES.get(sign) ?? sign.normalize('NFKC'));
}

const medianSize = (values: number[]): number =>
  values
    .map(Math.abs)
    .filter(Boolean)
    .sort((a, b) => a - b)
    .find((_, i, all) => 2 * i >= all.length - 1) ?? NaN;

/** Bare numbers up to 1, among percents that are far larger, are fractions. */
function withFractions(column: Column, percents: number[]): Column {
  const { values, name } = column;
  const marked = new Set(percents);
  const bare = [...values.keys()].filter((row) => !marked.has(row) && !Number.isNaN(values[row]));
  const [own, others] = [percents, bare].map((rows) => medianSize(rows.map((row) => values[row])));
  if (bare.some((row) => Math.abs(values[row]) > 1) || !(own > 10 * others)) return column;
  for (const row of bare) values[row] = Number((100 * values[row]).toPrecision(15));
  return {
    ...column,
    unit: 'percent-or-fraction',
    remark: `In ${quote(name)}, fractions are read as percents, so 0.1 is 10%.`,
  };
}

/** `signed` tells of the cells that are already numbers. */
export function withQuantities(
  column: Column,
  signed: Signed,
  decimal: DecimalMark | undefined,
): Column {
  const { name, values, codes, levels } = column;
  const isQuantity = (level: string): boolean => parseQuantity(level) !== undefined;
  if (signed.size === 0 && !levels.slice(0, PROBED_LEVELS).some(isQuantity)) return column;
  const quantities = levels.map((level) => parseQuantity(level, decimal));
  const written = [...signed].map(([sign, { cell }]) => ({ sign, cell }));
  levels.forEach((cell, i) => quantities[i] && written.push({ sign: signOf(cell) ?? '', cell }));
  const currencies = written.filter(({ sign }) => sign && !MINOR.has(sign) && sign !== '%');
  const hasMinor = [...signed.keys(), ...quantities.map((one) => one?.suffix ?? '')].some((minor) =>
    currencies.some(({ sign }) => MINOR.get(minor)?.includes(sign)),
  );
  const counts = levels.map(() => 0);
  for (const code of codes) if (code !== NO_TEXT) counts[code]++;
  const numbers = values.reduce((count, value) => count + Number(!Number.isNaN(value)), 0);
  const strayWhere = (isRead: (i: number) => boolean): number =>
    sum(counts.filter((_, i) => !isRead(i) && !isMissing(levels[i])));
  const isMostly = (isRead: (i: number) => boolean): boolean =>
    strayWhere(isRead) <= MOST_STRAY * (numbers + sum(counts));

  const measures = levels.flatMap((cell, i) => {
    const sign = quantities[i]?.suffix ?? '';
    return MEASURE.test(sign) && !MULTIPLIERS.has(sign)
      ? [{ sign: sign.toLowerCase().replace(/(?<=..)s$/, ''), cell }]
      : [];
  });
  const units = [...written.filter(({ sign }) => sign && !MINOR.has(sign)), ...measures];
  const other = units.find(({ sign }) => sign !== units[0].sign);
  if (other && isMostly((i) => quantities[i] !== undefined))
    return { ...column, clash: [units[0].cell, other.cell] };

  const full = quantities.map((one) => (one ? inFull(one, hasMinor) : NaN));
  const read = levels.filter((_, i) => !Number.isNaN(full[i]));
  // "7B" is a seat and ">50K" a class, unless something else shows the column to hold amounts.
  const isAmount = (one?: Quantity): boolean =>
    one !== undefined &&
    (one.isBound ? numbers > 0 : one.suffix !== 'B' || !Number.isInteger(one.value));
  const converts =
    isMostly((i) => !Number.isNaN(full[i])) &&
    quantities.some((one, i) => !Number.isNaN(full[i]) && isAmount(one)) &&
    !levels.some((level) => /^\d+ ?[AC-JLN-Z]$/.test(level));
  let result = column;
  if (converts) {
    codes.forEach((code, row) => {
      if (code !== NO_TEXT && !Number.isNaN(full[code]))
        [values[row], codes[row]] = [full[code], NO_TEXT];
    });
    const example = read.find((cell) => quantities[levels.indexOf(cell)]?.isBound) ?? read[0];
    const remark = `In ${quote(name)}, cells such as ${quote(example)} are read as ${full[levels.indexOf(example)]}.`;
    result = { ...withoutRows(column, []), kind: 'number', remark };
  }
  if (hasMinor) {
    for (const minor of MINOR.keys())
      for (const row of signed.get(minor)?.rows ?? []) values[row] /= 100;
    return {
      ...result,
      unit: 'money',
      remark: `In ${quote(name)}, pence or cents are read as hundredths.`,
    };
  }
  const percents = signed.get('%')?.rows;
  return percents && percents.length < numbers ? withFractions(result, percents) : result;
}
