import { InputError, quote } from '../../../input-error';
import { isCategorical, type Column } from '../../table/columns/column';

/** How a column enters the model. */
export const USES = ['number', 'log', 'category'] as const;
export type Use = (typeof USES)[number];
export type ColumnUse = readonly [column: string, use: Use];

/** What becomes of a row that lacks a predictor. */
export const MISSING_POLICIES = ['drop', 'fill'] as const;
export type MissingPolicy = (typeof MISSING_POLICIES)[number];

export const defaultUse = (column: Column): Use => (isCategorical(column) ? 'category' : 'number');

/** Reads "price=log". A column's name may itself hold an equals sign. */
export function readUse(text: string): ColumnUse {
  const at = text.lastIndexOf('=');
  const use = USES.find((candidate) => candidate === text.slice(at + 1));
  if (at > 0 && use) return [text.slice(0, at), use];
  throw new InputError(
    `${quote(text)} is not a column’s name followed by =number, =log or =category.`,
  );
}
