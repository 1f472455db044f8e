const withMinus = (text: string): string => text.replaceAll('-', '−');

// Making a formatter costs far more than using one.
const formatters: Intl.NumberFormat[] = [];
const INTEGERS = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });

/** To so many significant digits, though never rounding away a digit before the point. */
export function formatNumber(value: number, digits: number = 4): string {
  if (Number.isNaN(value)) return '—';
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '−∞';
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size < 1e-4 || size >= 1e10) {
    return withMinus(value.toExponential(digits - 1).replace(/\.?0*e\+?/, 'e'));
  }
  formatters[digits] ??= new Intl.NumberFormat('en-US', { maximumSignificantDigits: digits });
  return withMinus((size >= 10 ** digits ? INTEGERS : formatters[digits]).format(value));
}

export const formatFixed = (value: number, decimals: number): string =>
  withMinus(value.toFixed(decimals));

export const formatPercent = (share: number, decimals: number = 1): string =>
  `${formatFixed(100 * share, decimals)}%`;

export const countOf = (count: number, noun: string): string =>
  `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;

export const listOf = (items: string[]): string => new Intl.ListFormat('en').format(items);
