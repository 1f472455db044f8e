// What fit and curve share: how a table is read, and how one to predict is.
import { InputError } from '../core/input-error';
import type { Answers } from '../core/model/prediction/read';
import { DELIMITERS } from '../core/model/table/cells/delimiters';
import { openCells } from '../core/model/table/cells/open';
import { DECIMAL_MARKS } from '../core/model/table/columns/number';
import { DATE_ORDERS, type TableFormat } from '../core/model/table/format';
import { readTable, type Table } from '../core/model/table/read-table';
import { oneOf, type readArguments } from './arguments';
import { readInput } from './input';
import { progress } from './output';

export const TABLE_OPTIONS = {
  predict: { type: 'string' },
  'predict-sheet': { type: 'string' },
  'predict-dates': { type: 'string' },
  'predict-decimal': { type: 'string' },
  delimiter: { type: 'string' },
  decimal: { type: 'string' },
  header: { type: 'string' },
  encoding: { type: 'string' },
  sheet: { type: 'string' },
  dates: { type: 'string' },
  'keep-totals': { type: 'boolean' },
  json: { type: 'boolean' },
} as const;

type Values = ReturnType<typeof readArguments<typeof TABLE_OPTIONS>>['values'];

/** `column` picks the sheet of a workbook that has it. `reading` is for the table to predict. */
export async function openTable(
  file: string | undefined,
  values: Values,
  column?: string,
): Promise<{ table: Table; reading: { format: TableFormat; answers: Answers } }> {
  if (values.predict === '-' && (file ?? '-') === '-')
    throw new InputError('Only one of the two tables can come on standard input.');
  const answers = {
    sheet: values['predict-sheet'],
    dates: oneOf('predict-dates', values['predict-dates'], DATE_ORDERS),
    decimal: oneOf('predict-decimal', values['predict-decimal'], DECIMAL_MARKS),
  };
  const stray = Object.keys(values).find((name) => /^predict-|^interval$/.test(name));
  if (stray && values.predict === undefined)
    throw new InputError(`--${stray} needs a table to predict; name it with --predict.`);
  const header = oneOf('header', values.header, ['yes', 'no']);
  const overrides: TableFormat = {
    delimiter: oneOf('delimiter', values.delimiter, DELIMITERS),
    decimal: oneOf('decimal', values.decimal, DECIMAL_MARKS),
    encoding: values.encoding,
    sheet: values.sheet,
    dates: oneOf('dates', values.dates, DATE_ORDERS),
    keepsTotals: values['keep-totals'],
    header: header && header === 'yes',
  };
  const cells = await openCells(await readInput(file), overrides, column);
  const table = await progress.follow('Reading the table', readTable(cells, overrides));
  const format = { ...table.format, dates: table.format.dates ?? overrides.dates };
  return { table, reading: { format, answers } };
}
