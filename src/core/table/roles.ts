import { maxBy } from '../arrays';
import { InputError, quote } from '../input-error';
import { isAbsent, type Column } from './columns/column';
import type { Table } from './read-table';

export interface Roles {
  predictors: string[];
  /** Each other column but the response, with the reason that it is left out. */
  skipped: [column: string, reason: string][];
}

/** These name a thing, whatever their values. */
const IDENTIFIER =
  /(?:^| )(?:id|ids|uid|uuid|guid|identifier|zip|zipcode|postcode|fips|phone|ssn|isbn)$|^id |(?:zip|postal|post) code$|^(?:user|student|customer|patient|subject|record|row|order|case|emp|employee|passenger)id$/;
/** These may also be measurements, so their values must count upward too. */
const COUNTER =
  /^(?:#|№|n°|nº|no|nr|num|number|index|idx|row|rows|rownames|row names|obs|observation|serial|sno|record|case|subject|participant|patient|respondent|sample|entry|lfd nr)$|. (?:no|nr|number|#)$/;
const ROW_NAMES = /^(?:unnamed:? ?\d+|\.{3}\d+)$/i;
/** A column is not worth more than this share of the rows. */
const MOST_LOST = 0.5;
const MOST_NAMED = 12;

const wordsOf = (name: string): string =>
  name
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .replace(/[\s_.-]+/g, ' ')
    .trim();

export const isIdentifier = ({ name }: Column): boolean => IDENTIFIER.test(wordsOf(name));
export const isNamedAsResponse = ({ name }: Column): boolean =>
  /^(?:y|target|response|outcome)$/i.test(name);

export function findColumn({ columns }: Table, name: string): Column {
  const loosely = (text: string): string =>
    text
      .normalize('NFKC')
      .trim()
      .toLowerCase()
      .replace(/^[#%]+(?=.)/, '');
  const column =
    columns.find((candidate) => candidate.name === name) ??
    columns.find((candidate) => loosely(candidate.name) === loosely(name));
  if (column) return column;
  const names = columns.slice(0, MOST_NAMED).map((candidate) => quote(candidate.name));
  const more = columns.length > names.length ? ' and more' : '';
  throw new InputError(
    `There is no column ${quote(name)}; the table has ${names.join(', ')}${more}.`,
  );
}

function identifies({ name, values, isUnnamed }: Column, isFirst: boolean): string | undefined {
  const words = wordsOf(name);
  const namesRows = (isUnnamed && isFirst) || ROW_NAMES.test(name);
  if (!namesRows && !IDENTIFIER.test(words) && !COUNTER.test(words)) return undefined;
  const filled = values.filter((value) => !Number.isNaN(value));
  if (!filled.every(Number.isInteger)) return undefined;
  if (IDENTIFIER.test(words)) return 'an identifier';
  const isDistinct = new Set(filled).size === filled.length;
  const countsUp = filled.every((value, i) => i === 0 || value > filled[i - 1]);
  const isShuffledCount =
    isDistinct && filled.every((value) => value >= 0 && value <= filled.length);
  return (namesRows ? isDistinct : countsUp || isShuffledCount) ? 'row numbers' : undefined;
}

/** Why a column is no measurement, if it is none. */
function whyNot(table: Table, column: Column): string | undefined {
  if (column.kind === 'number') return identifies(column, column === table.columns[0]);
  if (column.hasUnsavedFormulas && column.levels.length === 0)
    return 'formulas with no saved values';
  if (column.kind === 'text') return column.levels.length > 0 ? 'text' : 'empty';
  return column.kind === 'date' ? 'dates' : 'codes, not numbers';
}

/** The column that an analyst would take for the response. */
export function defaultResponse(table: Table): string {
  const numeric = table.columns.filter(({ kind }) => kind === 'number');
  const measured = numeric.filter((column) => !whyNot(table, column));
  const isFull = ({ values }: Column): boolean =>
    values.reduce((count, value) => count + Number(Number.isNaN(value)), 0) <=
    MOST_LOST * table.rows;
  const named = measured.find(isNamedAsResponse);
  return (named ?? measured.findLast(isFull) ?? numeric.at(-1) ?? table.columns[0]).name;
}

/** Leaves out the emptiest columns until most rows are complete. */
function sparse(response: Column, columns: Column[]): Map<Column, string> {
  const gaps = new Map<Column, number[]>(columns.map((column) => [column, []]));
  let rows = 0;
  for (let row = 0; row < response.values.length; row++)
    if (!Number.isNaN(response.values[row])) rows++;
  for (const [column, absent] of gaps)
    for (let row = 0; row < response.values.length; row++)
      if (isAbsent(column, row) && !Number.isNaN(response.values[row])) absent.push(row);
  const leftOut = new Map<Column, string>();
  while (gaps.size > 1 && new Set([...gaps.values()].flat()).size > MOST_LOST * rows) {
    const [worst, { length }] = maxBy([...gaps], ([, absent]) => absent.length);
    if (length < (MOST_LOST / 2) * rows) break;
    leftOut.set(worst, `no number in ${Math.round((100 * length) / rows)}% of the rows`);
    gaps.delete(worst);
  }
  return leftOut;
}

/** The predictors are the measurements or, if there are none, the dates. */
export function assignRoles(table: Table, responseName: string, fillsGaps: boolean = false): Roles {
  const response = findColumn(table, responseName);
  const reasons = new Map(
    table.columns
      .filter((column) => column !== response)
      .map((column) => [column, whyNot(table, column)]),
  );
  const measured = [...reasons.keys()].filter((column) => !reasons.get(column));
  const dates = table.columns.find((column) => column.kind === 'date' && column !== response);
  const leftOut = sparse(response, fillsGaps ? [] : dates ? [...measured, dates] : measured);
  for (const column of measured) reasons.set(column, leftOut.get(column));
  if (dates && measured.every((column) => leftOut.has(column))) reasons.set(dates, undefined);
  return {
    predictors: [...reasons].flatMap(([{ name }, reason]) => (reason ? [] : [name])),
    skipped: [...reasons].flatMap(([{ name }, reason]): Roles['skipped'] =>
      reason ? [[name, reason]] : [],
    ),
  };
}

export function listSkipped(skipped: Roles['skipped']): string {
  const named = skipped.slice(0, MOST_NAMED).map(([name, reason]) => `${quote(name)} (${reason})`);
  return (
    named.join(', ') +
    (skipped.length > MOST_NAMED ? ` and ${skipped.length - MOST_NAMED} more` : '')
  );
}

export function checkHasPredictors({ predictors, skipped }: Roles): void {
  if (predictors.length > 0) return;
  throw new InputError(
    skipped.length > 0
      ? `No column is a predictor by default: ${listSkipped(skipped)}; choose one to use it anyway.`
      : 'The table has no column but the response, and the fit needs a predictor.',
  );
}
