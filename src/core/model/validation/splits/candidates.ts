// The splits that a table allows. Whether one matters is for the held-out errors to say.
import { countEach, range, sum, valuesAt } from '../../../arrays';
import { dot } from '../../../vectors';
import { isCategorical, type Column } from '../../table/columns/column';
import type { Table } from '../../table/read-table';
import { isIdentifier, wordsOf } from '../../table/roles';
import type { Design } from '../../terms/design';
import type { ModelChoice, Split } from '../../terms/model-choice';
import { sourcesOf } from '../../terms/term';
import { grouped, keysOf, rowHashes, type Grouping } from './keys';

/** Things that are measured more than once, and of which the next one will be new. */
const SUBJECT =
  /^(?:sub|subj|subject|participant|patient|person|individual|respondent|user|customer|client|student|pupil|child|employee|worker|player|athlete|speaker|driver|rater|animal|mouse|rat|chick|cow|bird|tree|plant|plot|specimen|family|household|school|class|clinic|hospital|site|firm|machine|device|sensor|engine|unit|batch|lot|run|session|cluster)(?: (?:name|no|nr|num|number|code|#))?$/;
const TIME = /^(?:t|time|timestamp|date|year|yr|quarter|month|week|day|hour|period|wave|step)$/;
/** Fewer are the levels of a factor, and new rows will have the same ones. */
const FEWEST_GROUPS = 8;
/** So many rows tell what a column is. */
const MOST_SCREENED = 5_000;
/** Shares of a measurement's variance within groups, at which they fix it, and all but fix it. */
const WITHIN = { fixed: 1e-12, nearly: 0.1 };
/** So many measurements are asked. */
const MOST_MEASUREMENTS = 30;
/** Each costs a fit. */
const MOST_TRIED = 3;

const isYear = (value: number): boolean =>
  Number.isInteger(value) && value >= 1700 && value <= 2100;

/** Years that order the table are its time in any language, unlike a year of birth. */
function isInYears({ values }: Column): boolean {
  const direction = Math.sign(values[values.length - 1] - values[0]);
  return (
    direction !== 0 &&
    values.every((value, row) => isYear(value) && !(direction * (value - values[row - 1]) < 0))
  );
}

const isTime = (column: Column): boolean =>
  column.kind === 'date' ||
  (column.kind === 'number' && (TIME.test(wordsOf(column.name)) || isInYears(column)));

/** Whole numbers with hardly one left out, as subjects are numbered. */
function isNumbering({ values }: Column): boolean {
  const used = [...new Set(values.subarray(0, MOST_SCREENED))];
  return used.every(Number.isInteger) && Math.max(...used) - Math.min(...used) < 1.25 * used.length;
}

const namesSubjects = (column: Column): boolean =>
  isIdentifier(column) || SUBJECT.test(wordsOf(column.name));

/** For the menu. */
export const splitsOf = ({ columns, rows }: Table, response: string): Split[] => [
  { by: 'rows' },
  ...columns
    .filter(({ name }) => name !== response)
    .flatMap((column): Split[] => {
      if (isTime(column)) return [{ by: 'time', column: column.name }];
      const mayGroup = isCategorical(column)
        ? column.levels.length > 2 && column.levels.length < rows
        : namesSubjects(column) && repeats(column.values.subarray(0, MOST_SCREENED));
      return mayGroup ? [{ by: 'group', column: column.name }] : [];
    }),
];

const repeats = (keys: Float64Array): boolean => grouped(keys).groups < keys.length;

/** Whether neighbours in time have like values, by two standard errors. Rows of one time are averaged. */
function persists(times: Float64Array, values: Float64Array): boolean {
  const byTime = new Map<number, number[]>();
  times.forEach(
    (time, row) =>
      Number.isNaN(time) ||
      (byTime.get(time)?.push(values[row]) ?? byTime.set(time, [values[row]])),
  );
  const mean = sum(values) / values.length;
  const series = [...byTime]
    .sort((a, b) => a[0] - b[0])
    .map(([, own]) => sum(own) / own.length - mean);
  return dot(series.slice(1), series) / dot(series, series) > 2 / Math.sqrt(series.length);
}

/** Of the variance of the first rows' values, the share that is within their groups. */
function shareWithin({ groupOf, groups }: Grouping, all: ArrayLike<number>): number {
  const values = Float64Array.from(groupOf, (_, row) => all[row]);
  const [sums, sizes] = [new Float64Array(groups), new Float64Array(groups)];
  groupOf.forEach((group, row) => {
    sums[group] += values[row];
    sizes[group]++;
  });
  const mean = sum(sums) / values.length;
  const within = values.map((value, row) => value - sums[groupOf[row]] / sizes[groupOf[row]]);
  const overall = values.map((value) => value - mean);
  return dot(within, within) / (values.length - groups) / (dot(overall, overall) / values.length);
}

/** The chance that two of the rows have one value. */
const coincidence = (values: Iterable<number>, rows: number): number =>
  sum([...countEach(values).values()].map((count) => count * (count - 1))) / (rows * (rows - 1));

/** Whether whole rows repeat far more often than their cells would by chance. */
function hasCopies(design: Design): boolean {
  const hashes = rowHashes(design).sort();
  const different = hashes.filter((hash, i) => hash !== hashes[i - 1]).length;
  if (different < FEWEST_GROUPS || different > 0.95 * hashes.length) return false;
  const byChance = design.predictors
    .filter(({ term }) => term.kind === 'number')
    .map(({ values }) => values.subarray(0, MOST_SCREENED))
    .reduce((product, values) => product * coincidence(values, values.length), 1);
  return byChance < coincidence(hashes, hashes.length) / 10;
}

/** `sample` has rows from all through the design. */
export function candidateSplits(design: Design, choice: ModelChoice, sample: number[]): Split[] {
  const { table, kept, response, predictors } = design;
  const columns = table.columns.filter(({ name }) => name !== choice.response);
  const opening = valuesAt(kept, range(Math.min(kept.length, MOST_SCREENED)));
  const times = columns.filter(isTime);
  const measurements = predictors
    .filter(({ term }) => term.kind === 'number')
    .slice(0, MOST_MEASUREMENTS);

  function groupsSubjects(column: Column): boolean {
    if (isTime(column) || !(isCategorical(column) || namesSubjects(column) || isNumbering(column)))
      return false;
    const keys = keysOf(column, opening);
    const { groupOf, groups } = grouped(keys);
    if (groups < FEWEST_GROUPS || (groups > 0.95 * keys.length && keys.length === kept.length))
      return false;
    if (namesSubjects(column)) return true;
    if (2 * groups > keys.length) return false;
    // Or it has one row for each time, or traits: measurements that it fixes.
    const isPanel = times.some((time) => {
      const when = grouped(keysOf(time, opening));
      return (
        2 * when.groups <= keys.length &&
        !repeats(keys.map((_, i) => groupOf[i] + groups * when.groupOf[i]))
      );
    });
    const shares = measurements
      .filter(({ term }) => sourcesOf(term)[0].column !== column.name)
      .map(({ values }) => shareWithin({ groupOf, groups }, values));
    const fixedTo = (most: number): number => shares.filter((share) => share <= most).length;
    // A district all but fixes a latitude and a longitude, and new rows will be in the same districts.
    return (
      isPanel ||
      fixedTo(WITHIN.fixed) >= 2 ||
      fixedTo(WITHIN.nearly) > Math.max(2, shares.length / 2)
    );
  }

  const drifting = times.filter((time) =>
    persists(keysOf(time, valuesAt(kept, sample)), valuesAt(response, sample)),
  );
  return [
    ...drifting.slice(0, MOST_TRIED).map(({ name }): Split => ({ by: 'time', column: name })),
    ...columns
      .filter(groupsSubjects)
      .slice(0, MOST_TRIED)
      .map(({ name }): Split => ({ by: 'group', column: name })),
    ...(hasCopies(design) ? [{ by: 'group' } as const] : []),
  ];
}
