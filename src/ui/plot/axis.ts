import { scaleLinear, scaleUtc } from 'd3-scale';
import { formatNumber } from '../format';

export interface Axis {
  label: string;
  domain: readonly [number, number];
  /** "log1p" is logarithmic but starts at zero, for counts. */
  scale?: 'log' | 'log1p';
  /** In place of a scale: linear within this distance of zero, and logarithmic beyond, on both sides. */
  linearWithin?: number;
  /** On a log axis: draws zero as this value, a gap before the rest. */
  zeroAt?: number;
  /** Whether values are days since 1970. */
  isDate?: boolean;
  /** Named positions, in place of numbers. */
  categories?: string[];
  /** Leaves the axis bare below this, for a strip that shows something else. */
  lowestTick?: number;
  /** For a vertical axis that a neighbouring plot shares, and labels. */
  isUnlabelled?: boolean;
}

/**
 * Maps values to 0–1. Recharts is given only these, so it never sees the zeros and infinities
 * that make it drop a line from a log axis.
 */
export interface UnitScale {
  toUnit(value: number): number;
  fromUnit(unit: number): number;
  ticks(room: number): Map<number, string>;
}

/** Far enough out to keep a line's direction, and near enough to draw. */
const FARTHEST = 500;
const WARPS = {
  linear: [(value: number): number => value, (value: number): number => value],
  log: [Math.log10, (value: number): number => 10 ** value],
  log1p: [Math.log1p, Math.expm1],
};

function tickValues(scale: Axis['scale'], low: number, high: number, room: number): number[] {
  const linear = scaleLinear([low, high], [0, 1]).ticks(room);
  if (!scale) return linear;
  const first = scale === 'log' ? Math.ceil(Math.log10(low)) : 0;
  const decades = Math.floor(Math.log10(high)) - first + 1;
  const stride = Math.ceil(decades / room);
  const multiples = 2 * decades <= room ? [1, 3] : [1];
  const values = scale === 'log' ? [] : [0];
  for (
    let power = Math.ceil((first - Number(scale === 'log')) / stride) * stride;
    10 ** power <= high * 1.001;
    power += stride
  ) {
    values.push(...multiples.map((multiple) => Number(`${multiple}e${power}`)));
  }
  const inside = values.filter((value) => value >= low * 0.999 && value <= high * 1.001);
  return inside.length >= 2 ? inside : linear;
}

/** Zero, and powers of ten on both sides of it. */
function signedTicks(within: number, low: number, high: number, room: number): number[] {
  const stride = Math.ceil(
    (Math.asinh(high / within) - Math.asinh(low / within)) / Math.LN10 / (room + 2),
  );
  const values = [0];
  const reach = Math.max(-low, high);
  for (
    let power = Math.round(Math.log10(within) + stride - 0.3);
    10 ** power <= reach;
    power += stride
  )
    values.push(Number(`1e${power}`), Number(`-1e${power}`));
  return values.filter((value) => value >= low && value <= high).toSorted((a, b) => a - b);
}

function tickLabels(values: number[]): string[] {
  const reachesFar = values.some((value) => Math.abs(value) >= 1e4);
  const label = (value: number, digits: number): string => {
    const size = Math.abs(value);
    const [unit, suffix] =
      size >= 1e9
        ? [1e9, 'B']
        : size >= 1e6
          ? [1e6, 'M']
          : size >= 1e3 && reachesFar
            ? [1e3, 'k']
            : [1, ''];
    return size >= 1e12 ? formatNumber(value, digits) : formatNumber(value / unit, digits) + suffix;
  };
  // As many digits as it takes to tell the ticks apart.
  for (let digits = 4; ; digits++) {
    const labels = values.map((value) => label(value, digits));
    if (new Set(labels).size === labels.length || digits === 16) return labels;
  }
}

const DAY_MS = 86_400_000;

/** In ISO form, without the parts that all of them share at the end. */
function dateTicks(from: number, to: number, room: number): [day: number, label: string][] {
  const dates = scaleUtc([from * DAY_MS, to * DAY_MS], [0, 1]).ticks(Math.ceil(room / 1.6));
  const labels = dates.map((date) => date.toISOString().slice(0, 16));
  const shared = ['-01-01T00:00', '-01T00:00', 'T00:00'].find((end) =>
    labels.every((label) => label.endsWith(end)),
  );
  return dates.map((date, i) => [
    Number(date) / DAY_MS,
    shared ? labels[i].slice(0, -shared.length) : labels[i].slice(5).replace('T', ' '),
  ]);
}

export function unitScale({
  domain,
  scale,
  categories,
  lowestTick,
  linearWithin,
  zeroAt,
  isDate,
}: Axis): UnitScale {
  const [warp, unwarp] = linearWithin
    ? [
        (value: number): number => Math.asinh(value / linearWithin),
        (value: number): number => linearWithin * Math.sinh(value),
      ]
    : WARPS[scale ?? 'linear'];
  let [from, to] = domain.map((end) => warp(end));
  if (!Number.isFinite(to - from)) [from, to] = [0, 1];
  if (from === to) [from, to] = [from - (Math.abs(from) / 10 || 1), to + (Math.abs(to) / 10 || 1)];
  const toUnit = (value: number): number => {
    const unit = (warp(Math.max(value, zeroAt ?? -Infinity)) - from) / (to - from);
    return scale === 'log' && !(unit > 0) && value <= domain[0]
      ? 0
      : Math.max(-FARTHEST, Math.min(FARTHEST, unit));
  };
  return {
    toUnit,
    fromUnit: (unit) => unwarp(from + unit * (to - from)),
    ticks(room): Map<number, string> {
      if (categories) return new Map(categories.map((name, i) => [toUnit(i), name]));
      if (isDate)
        return new Map(dateTicks(from, to, room).map(([day, label]) => [toUnit(day), label]));
      const values = [
        ...(zeroAt ? [0] : []),
        ...(linearWithin
          ? signedTicks(linearWithin, ...domain, room)
          : tickValues(scale, lowestTick ?? unwarp(from), unwarp(to), room)),
      ];
      return new Map(tickLabels(values).map((label, i) => [Math.min(1, toUnit(values[i])), label]));
    },
  };
}

/** With a little room at both ends. */
export function padded(
  [low, high]: readonly [number, number],
  share: number = 0.06,
): [number, number] {
  return [low - share * (high - low), high + share * (high - low)];
}
