import { extent, quantile, spreadIndices, valuesAt } from '../../../arrays';
import { quote } from '../../../input-error';
import type { Column } from '../../table/columns/column';
import type { Table } from '../../table/read-table';
import { findColumn } from '../../table/roles';
import type { ModelChoice } from '../model-choice';
import { withGaps } from '../encoding/marks';

/** Something that the user may want to change, and the change. */
export interface Suggestion {
  text: string;
  /** What its button says. */
  action: string;
  /** The same on the command line. */
  flag: [name: string, value: string];
  change: Partial<ModelChoice>;
}

const MOST_SAMPLED = 10_000;
/** 99, 999.9, 9998, −9, −1, −888 and the like. */
const CODE = /^(?:-?9{2,}(?:\.9+)?|-?9{2,}[78]|-9|-1|-?8{3,}|-?7{3,}|-88|-77)$/;
const sampleOf = (values: Float64Array): Float64Array =>
  valuesAt(values, spreadIndices(values.length, MOST_SAMPLED));

/** Extreme values that are spelt like a code for "missing", and stand apart from all the others. */
function missingCodes({ values }: Column): number[] {
  return extent(values).filter((code) => {
    if (!CODE.test(String(code))) return false;
    // Surveys use several codes side by side, such as 998 and 999.
    const isKin = (value: number): boolean =>
      Math.abs(value - code) <= (code === -1 ? 0 : 2) && CODE.test(String(value));
    const rest = values.filter((value) => !Number.isNaN(value) && !isKin(value));
    const [low, high] = extent(rest);
    const sorted = sampleOf(rest).toSorted();
    if (rest.length < 4 || low === high) return false;
    // −1, 0 and 1 are a scale; −1 among ages is not.
    if (code === -1) return low >= 1 && new Set(sorted).size > 3;
    if (code < 0 && low >= 0) return true;
    const spread = quantile(sorted, 0.9) - quantile(sorted, 0.1);
    const gap = code > high ? code - high : low - code;
    return (
      gap > Math.max(spread, (high - low) / 2) &&
      Math.abs(code) > 1.25 * Math.abs(code > high ? high : low)
    );
  });
}

export function suggestionsFor(read: Table, choice: ModelChoice): Suggestion[] {
  const { na = [], as = [] } = choice;
  const table = withGaps(read, na);
  const uses = new Map(as);
  const response = findColumn(table, choice.response);
  const used = new Set([response.name, ...choice.predictors]);
  const codes = table.columns
    .filter(
      ({ name, kind }) => used.has(name) && kind === 'number' && uses.get(name) !== 'category',
    )
    .flatMap((column) => missingCodes(column).map((code) => ({ column, code })));
  return codes.map(({ column: { name, values }, code }): Suggestion => {
    const rows = values.filter((value) => value === code).length;
    return {
      text: `${quote(name)} is ${code} in ${rows === 1 ? 'one row' : `${rows.toLocaleString('en-US')} rows`}, which looks like a code for a missing value.`,
      action: 'Take it as missing',
      flag: ['na', `${name}=${code}`],
      change: { na: [...na, `${name}=${code}`] },
    };
  });
}
