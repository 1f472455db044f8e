import { cached } from '../../cached';
import { extent, range } from '../../arrays';
import { InputError, quote } from '../../input-error';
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
/** "productid", but not "humid" or "amount paid". */
const JOINED_IDENTIFIER =
  /^(?:product|prod|item|account|acct|client|cust|member|store|shop|invoice|transaction|txn|session|vendor|supplier|person|sample|site|device|movie|loan|policy|ticket)(?:id|no|nr|key|code)$|(?:^| )(?:sku|upc|ean|gtin|barcode|iban|vin|plz|mrn|pk|fk)(?: code| no| number)?$|. key$|^(?:invoice|order|account|acct|customer|ticket|policy|part|item|product|serial|receipt|tracking|employee|phone|po) (?:no|nr|num|number|#|code|ref)$|^(?:kunden|artikel|rechnungs|bestell|auftrags|personal)(?:nr|nummer)$/;
/** These may head an amount, as "Invoice" may, so their values must look like serial numbers too. */
const DOCUMENT =
  /^(?:invoice|order|ticket|receipt|account|customer|client|employee|product|item|part|policy|transaction|booking|reference|ref|po|key|code)$|. (?:code|ref|reference|no|nr|num|number|#)$/;
/** These may also be measurements, so their values must count upward too. */
const COUNTER =
  /^(?:#|№|n°|nº|no|nr|num|number|index|idx|row|rows|rownames|row names|obs|observation|serial|sno|record|case|subject|participant|patient|respondent|sample|entry|lfd nr)$|. (?:no|nr|number|#)$/;
const ROW_NAMES = /^(?:unnamed:? ?\d+|\.{3}\d+)$/i;
/** A column is not worth more than this share of the rows. */
const MOST_LOST = 0.5;
const MOST_NAMED = 12;

export const wordsOf = (name: string): string =>
  name
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .replace(/[\s_.-]+/g, ' ')
    .trim();

export const isIdentifier = ({ name }: Column): boolean =>
  [IDENTIFIER, JOINED_IDENTIFIER].some((pattern) => pattern.test(wordsOf(name)));
export const isNamedAsResponse = ({ name }: Column): boolean =>
  /^(?:y|target|response|outcome)$/i.test(name);

/** Thousands of columns may each be looked up. */
const placesOf = cached((columns: Column[]) => new Map(columns.map(({ name }, i) => [name, i])));

const placeOf = (columns: Column[], name: string): number => placesOf(columns).get(name) ?? -1;

export function findColumn({ columns, format: { encoding } }: Table, name: string): Column {
  const loosely = (text: string): string =>
    text
      .normalize('NFKC')
      .trim()
      .toLowerCase()
      .replace(/^[#%]+(?=.)/, '');
  const column =
    columns[placeOf(columns, name)] ??
    columns.find((candidate) => loosely(candidate.name) === loosely(name));
  if (column) return column;
  const names = columns.slice(0, MOST_NAMED).map((candidate) => quote(candidate.name));
  const more = columns.length > names.length ? ' and more' : '';
  // A mistaken code page garbles the names.
  const reading = encoding && !encoding.startsWith('utf-') ? `read as ${encoding}, ` : '';
  throw new InputError(
    `There is no column ${quote(name)}; ${reading}the table has ${names.join(', ')}${more}.`,
  );
}

/** Whole numbers of one length, and either long or close together. Amounts vary more, and are often round. */
function areSerial(values: Float64Array): boolean {
  const digits = String(values[0]).length;
  if (digits < 3 || values.some((value) => String(value).length !== digits)) return false;
  if (2 * values.filter((value) => value % 10 === 0).length > values.length) return false;
  const [low, high] = extent(values);
  return digits >= 6 || high - low < 3 * values.length;
}

function identifies(column: Column, isFirst: boolean): string | undefined {
  const { name, values, isUnnamed, isZeroPadded } = column;
  const words = wordsOf(name);
  const namesRows = (isUnnamed && isFirst) || ROW_NAMES.test(name);
  const isNamed = IDENTIFIER.test(words) || JOINED_IDENTIFIER.test(words);
  const mayCount = namesRows || COUNTER.test(words) || DOCUMENT.test(words);
  if (!isNamed && !mayCount && !isZeroPadded) return undefined;
  const filled = values.filter((value) => !Number.isNaN(value));
  if (!filled.every(Number.isInteger)) return undefined;
  if (isNamed || (DOCUMENT.test(words) && areSerial(filled))) return 'an identifier';
  if (isZeroPadded) return 'codes, not numbers';
  if (!namesRows && !COUNTER.test(words))
    return filled.every((value, i) => value === filled[0] + i) ? 'row numbers' : undefined;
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
  const answered = range(response.values.length).filter(
    (row) => !Number.isNaN(response.values[row]),
  );
  const rows = answered.length;
  const gapsInRow = new Int32Array(response.values.length);
  let incomplete = 0;
  /** Adds a column's gaps to each row's count, or takes them off, and says how many it has. */
  function tally(column: Column, step: 1 | -1): number {
    let gaps = 0;
    for (const row of answered) {
      if (!isAbsent(column, row)) continue;
      gaps++;
      gapsInRow[row] += step;
      if (gapsInRow[row] === (step > 0 ? 1 : 0)) incomplete += step;
    }
    return gaps;
  }
  const emptiestFirst = columns
    .map((column) => ({ column, gaps: tally(column, 1) }))
    .toSorted((a, b) => b.gaps - a.gaps);
  const leftOut = new Map<Column, string>();
  for (const { column, gaps } of emptiestFirst.slice(0, -1)) {
    if (incomplete <= MOST_LOST * rows || gaps < (MOST_LOST / 2) * rows) break;
    leftOut.set(column, `no number in ${Math.round((100 * gaps) / rows)}% of the rows`);
    tally(column, -1);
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
