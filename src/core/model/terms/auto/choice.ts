import { hasTwoValues } from '../encoding/response';
import type { Table } from '../../table/read-table';
import { assignRoles, defaultResponse, findColumn, type Roles } from '../../table/roles';
import type { ModelChoice } from '../model-choice';
import { withGaps } from '../encoding/marks';
import { automaticResponse, automaticRoles } from './roles';

/** What the user has chosen. With `auto` the rest is what an analyst would try first. */
export interface Wishes extends Partial<ModelChoice> {
  auto?: boolean;
}

/** Fills in whatever the user has left open. The app and the command both choose here. */
export function completeChoice(
  read: Table,
  { auto = false, ...wishes }: Wishes,
): { choice: ModelChoice; roles: Roles } {
  const table = withGaps(read, wishes.na);
  const named = (name: string): string => findColumn(table, name).name;
  const response = wishes.response ?? (auto ? automaticResponse : defaultResponse)(table);
  const missing = wishes.missing ?? (auto ? 'fill' : 'drop');
  const roles = auto
    ? automaticRoles(table, response, missing === 'fill')
    : assignRoles(table, response, missing === 'fill');
  const as = [...new Map(wishes.as?.map(([name, use]) => [named(name), use]))];
  const listed = wishes.predictors ?? roles.predictors;
  const added = as
    .map(([name]) => name)
    .filter((name) => name !== named(response) && !listed.includes(name));
  // Any two rows have two values.
  const isBinary =
    table.rows > 2 &&
    hasTwoValues(findColumn(table, response)) &&
    new Map(as).get(named(response)) !== 'log';
  const choice: ModelChoice = {
    response,
    predictors: [...listed, ...added],
    // An addition goes when one of its columns does.
    additions: wishes.additions?.filter((addition) =>
      addition.every(({ column }) => [...listed, ...added].includes(column)),
    ),
    penalty: wishes.penalty ?? 'ridge',
    loss: wishes.loss ?? (auto && isBinary ? 'logistic' : 'squared'),
    validate: wishes.validate?.column
      ? { ...wishes.validate, column: named(wishes.validate.column) }
      : wishes.validate,
    degree: wishes.degree ?? 1,
    standardize: wishes.standardize ?? auto,
    penalizeIntercept: wishes.penalizeIntercept ?? false,
    as,
    missing,
    pool: wishes.pool ?? auto,
    na: wishes.na ?? [],
    omit: wishes.omit ?? [],
  };
  return { choice, roles };
}
