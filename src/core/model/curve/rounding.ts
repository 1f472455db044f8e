/** A value and its error, with the error to two digits and the value to the same place: "3,014 ± 30". */
export function withError(value: number, error: number | null): string {
  if (!error || error < 1e-12 * Math.abs(value))
    return String(Number(value.toPrecision(6))).replace('-', '−');
  return `${toErrorsPlace(value, error)} ± ${toErrorsPlace(error, error)}`;
}

export function toErrorsPlace(value: number, error: number): string {
  const place =
    Math.floor(Math.log10(Number(error.toPrecision(2)) || 1e-12 * Math.abs(value) || 1)) - 1;
  const rounded = Math.round(value / 10 ** place) * 10 ** place || 0;
  const size = Math.floor(Math.log10(Math.abs(rounded) || error || 1));
  const text =
    size < -4 || size > 8 || place < -18
      ? rounded.toExponential(Math.min(16, Math.max(0, size - place))).replace('+', '')
      : rounded.toLocaleString('en-US', {
          minimumFractionDigits: Math.max(0, -place),
          maximumFractionDigits: Math.max(0, -place),
          useGrouping: size > 3,
        });
  return text.replaceAll('-', '−');
}
