import { misreadSigns } from './currency';

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** What a number's spelling says about the decimal mark in use. */
type NumberForm =
  | 'integer'
  | DecimalMark
  /** "1,234" or "1.234". The value is the reading with a thousands separator. */
  | 'unsure-comma'
  | 'unsure-point';

export interface ParsedNumber {
  value: number;
  form: NumberForm;
}

const LONGEST_NUMBER = 400;
const MISSING =
  /^(?:na|n\/a|n\.a\.|nan|null|nil|none|missing|#[a-z/0]+[!?]?|<na>|\\n|[-–—?.…]+|:(?: ?[a-z]{1,2})?|\[[a-z]\])$/i;
const MISSING_TEXT = /^(?:NA|N\/A|n\/a|NaN|NULL|null|#N\/A|<NA>|\\N|[?.:])$/;
const PLAIN = /^-?\d+(?:\.\d+)?$/;
const SIGN = `(?:${misreadSigns(['€', '£', '¥'])}|\\p{Sc})`;
const CURRENCY = `(?:US|R|C|A|NZ|HK)?${SIGN}|USD|EUR|GBP|CHF|JPY|CAD|AUD|INR|SEK|kr\\.?|zł|Kč`;
const UNIT_BEFORE = new RegExp(`^([-+(]?)\\s*(?:${CURRENCY})\\s*`, 'u');
const UNIT_AFTER = new RegExp(`\\s*(?:${CURRENCY}|%)(\\)?)$`, 'u');
const ACCOUNTING_ZERO = new RegExp(`^${SIGN}\\s*-$|^-\\s*${SIGN}$`, 'u');
/** Whoever puts these signs first writes decimals with a point. */
const POINT_CURRENCY = new RegExp(`^[-(]?(?:[$£¥₹]|${misreadSigns(['£', '¥'])})`);
/** Statistics offices' flags, such as p for provisional, and footnote marks. */
const FLAG = /(?<=[\d%])(?: +[bcdefnprsuz]{1,2}| +[EPR]| ?\([a-z]{1,2}\)| ?\[\w{1,2}\]| ?[*†‡]+)$/;
const SIGNED = /^([-+]?) ?([\d.,][\d.,\s'’]*)(?:[eE]([-+]?\d+)|D([-+]\d+))?$/;
const SPACED_GROUPS = /^\d{1,3}(?:[\s'’]\d{3})+(?:[.,]\d*)?$/;
const UNSURE = /^[1-9]\d{0,2}[.,]\d{3}$/;
const WITH_POINT = /^(?:\d*|[1-9]\d{0,2}(?:,\d{2,3})*,\d{3})(?:\.\d*)?$/;
const WITH_COMMA = /^(?:\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d*)?$/;

export const isMissing = (cell: string): boolean => cell === '' || MISSING.test(cell);

/** Stricter than `isMissing`, because "None" and "Na" can be categories. */
export const isMissingText = (cell: string): boolean => MISSING_TEXT.test(cell);

/** Drops flags, currency and percent signs, and turns accountants' negatives into ordinary ones. */
const undress = (cell: string): string =>
  cell
    .replace(FLAG, '')
    .replace(/[！-～]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .replace(/^'|^="(.*)"$/, '$1')
    .replace(/[−–‐‑]/g, '-')
    .replace(UNIT_BEFORE, '$1')
    .replace(UNIT_AFTER, '$1')
    .replace(/^\((.*)\)$|^([\d.,]+)-$/, '-$1$2');

function readDigits(digits: string, hasExponent: boolean): [string, NumberForm] | undefined {
  const spaced = SPACED_GROUPS.test(digits);
  const bare = spaced ? digits.replace(/[\s'’]/g, '') : digits;
  if (/^\d+$/.test(bare)) return [bare, 'integer'];
  if (!hasExponent && UNSURE.test(bare)) {
    return [bare.replace(/[.,]/, ''), bare.includes(',') ? 'unsure-comma' : 'unsure-point'];
  }
  const loneComma = /^\d*,\d*$/.test(bare);
  if (!loneComma && WITH_POINT.test(bare)) return [bare.replaceAll(',', ''), 'point'];
  if (WITH_COMMA.test(bare)) return [bare.replaceAll('.', '').replace(',', '.'), 'comma'];
  return undefined;
}

/** Reads a trimmed cell as spreadsheets write numbers. "12%" is 12. */
export function parseNumber(cell: string): ParsedNumber | undefined {
  if (cell.length > LONGEST_NUMBER) return undefined;
  if (PLAIN.test(cell) && cell.length < 300 && cell[cell.length - 4] !== '.') {
    return { value: Number(cell), form: cell.includes('.') ? 'point' : 'integer' };
  }
  if (ACCOUNTING_ZERO.test(cell)) return { value: 0, form: 'integer' };
  if (!/[\d０-９]/.test(cell)) return undefined;
  const [, sign, digits, usualExponent, fortranExponent] = SIGNED.exec(undress(cell)) ?? [];
  const exponent = usualExponent ?? fortranExponent;
  const read = digits && readDigits(digits, exponent !== undefined);
  if (!read) return undefined;
  const value = Number(`${sign}${read[0]}e${exponent ?? 0}`);
  const form = read[1] === 'unsure-comma' && POINT_CURRENCY.test(cell) ? 'point' : read[1];
  return Number.isFinite(value) ? { value, form } : undefined;
}
