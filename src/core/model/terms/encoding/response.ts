import { extent } from '../../../arrays';
import type { Loss } from '../model-choice';
import { logName } from '../term';
import { InputError, quote } from '../../../input-error';
import { isCategorical, type Column } from '../../table/columns/column';
import { categoryKey } from '../../table/columns/kinds';
import { convert } from './convert';
import type { Use } from './uses';

/** What the fitted numbers stand for. */
export interface Outcome {
  /** The column's name, or such as "log(price)" or "smoker=yes". */
  label: string;
  isLog: boolean;
  /** For a response of two values, those that are fitted as 0 and as 1. */
  levels?: [zero: string, one: string];
  /** Whether it is the log odds of the second of them that is fitted. */
  isLogOdds?: boolean;
}

/** Elsewhere the later value in the alphabet is 1, as with no and yes, or false and true. */
const AFFIRMATIVE = /^(?:yes|y|true|t|ja|oui|s[ií]|sim|tak|ano|igen|да|wahr|vrai)$/;

export const isAffirmative = (level: string): boolean => AFFIRMATIVE.test(categoryKey(level));

/** A column's values in the order 0, 1, if it has just two. */
export function twoValues(column: Column): Outcome['levels'] {
  if (!isCategorical(column)) return undefined;
  const present = new Set<number>();
  for (const code of column.codes) if (code >= 0 && present.add(code).size > 2) return undefined;
  if (present.size < 2) return undefined;
  const [first, second] = [...present]
    .map((code) => column.levels[code])
    .toSorted(
      (a, b) =>
        Number(a) - Number(b) ||
        categoryKey(a).localeCompare(categoryKey(b), 'en', { numeric: true }),
    );
  return isAffirmative(first) ? [second, first] : [first, second];
}

export function hasTwoValues(column: Column): boolean {
  if (column.kind !== 'number') return twoValues(column) !== undefined;
  const [low, high] = extent(column.values);
  return (
    low < high &&
    column.values.every((value) => value === low || value === high || Number.isNaN(value))
  );
}

/** The response as a column of numbers, before any logarithm. */
export function encodeResponse(
  named: Column,
  use: Use | undefined,
  loss?: Loss,
): [Column, Outcome] {
  const { name } = named;
  const isLogOdds = loss === 'logistic';
  if (isLogOdds && !hasTwoValues(named))
    throw new InputError(
      `A logistic fit needs a response of just two values, such as yes and no, which ${quote(name)} is not.`,
    );
  // To be asked for as the response shows that its few codes are slips.
  const wanted = isLogOdds ? 'category' : (use ?? (named.kind === 'text' ? 'category' : 'number'));
  const column = convert(named, wanted);
  if (column.kind === 'number')
    return [column, { label: use === 'log' ? logName(name) : name, isLog: use === 'log' }];
  const levels = twoValues(column);
  if (!levels) {
    throw new InputError(
      `The response ${quote(name)} must hold numbers, or just two values such as yes and no, but it does not.`,
    );
  }
  const one = column.levels.indexOf(levels[1]);
  const values = Float64Array.from(column.codes, (code) => (code < 0 ? NaN : Number(code === one)));
  return [
    { ...column, kind: 'number', values },
    { label: `${name}=${levels[1]}`, isLog: false, levels, isLogOdds },
  ];
}

/** A fitted value, or an end of its interval, in the response's own units. */
export const inOwnUnits = ({ isLog, isLogOdds }: Outcome, fitted: number): number =>
  isLog ? Math.exp(fitted) : isLogOdds ? 1 / (1 + Math.exp(-fitted)) : fitted;
