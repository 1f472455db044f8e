import { openTable, TABLE_OPTIONS } from '../table-options';
import { lossOf } from '../../core/model/fit/losses';
import { LOSSES, readSplit, PENALTIES } from '../../core/model/terms/model-choice';
import { logarithmOffer } from '../../core/model/validation/logarithm';
import { InputError } from '../../core/input-error';
import { LIMITS } from '../../core/limits';
import { completeChoice } from '../../core/model/terms/auto/choice';
import { fitBestShape } from '../../core/model/shape/fit';
import { additionName } from '../../core/model/terms/addition';
import { buildDesign, withAdditions } from '../../core/model/terms/design';
import { MISSING_POLICIES, readUse } from '../../core/model/terms/encoding/uses';
import { pythonScript } from '../../core/model/export/python';
import { fitDesign } from '../../core/model/validation/fit';
import { boundsOf, rowModelOf } from '../../core/model/prediction/new-rows';
import { decisiveNote, dependenceNote, lossNote } from '../../core/model/validation/notes';
import { methodOf } from '../../core/model/fit/penalties/methods';
import { termsByEffect } from '../../core/model/validation/effects';
import { findDecisiveRow } from '../../core/model/validation/influence';
import { solveAt } from '../../core/model/fit/solve';
import type { Table } from '../../core/model/table/read-table';
import { splitRows } from '../../core/model/table/cells/rows';
import { checkHasPredictors } from '../../core/model/table/roles';
import { oneOf, readArguments, wholeNumber } from '../arguments';
import { decisions, modelNotes, shapeNote, toJson, toText } from './report';
import { lambdaOf, qualityOf, readLambda } from './quality';
import { withHint } from './hint';
import { print, progress } from '../output';
import { intervalOf, predictFile, readLevel } from './predict';

const OPTIONS = {
  ...TABLE_OPTIONS,
  y: { type: 'string' },
  x: { type: 'string', multiple: true },
  auto: { type: 'boolean', default: false },
  as: { type: 'string', multiple: true },
  missing: { type: 'string' },
  na: { type: 'string', multiple: true },
  lambda: { type: 'string' },
  penalty: { type: 'string' },
  loss: { type: 'string' },
  validate: { type: 'string', default: 'auto' },
  shape: { type: 'string' },
  interval: { type: 'string' },
  degree: { type: 'string', default: '1' },
  standardize: { type: 'boolean' },
  'penalize-intercept': { type: 'boolean', default: false },
  code: { type: 'string' },
} as const;

const itemsIn = (list: string): string[] =>
  [...splitRows(list, 'comma')].flatMap(({ rows }) =>
    rows.flatMap(({ cells }) => cells.filter(Boolean)),
  );

/** A list is one row of CSV, unless it is itself the name of a column. */
const namesIn = (list: string, { columns }: Table): string[] =>
  columns.some(({ name }) => name === list) ? [list] : itemsIn(list);

/** A mark for one column is taken whole if the column's name has a comma. */
const marksIn = (list: string, { columns }: Table): string[] =>
  columns.some(({ name }) => name.includes(',') && list.startsWith(`${name}=`))
    ? [list]
    : itemsIn(list);

export async function fit(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, OPTIONS, 1);
  if (values.y === undefined) throw new InputError('Name the response column with --y.');
  const wanted = readLambda(values.lambda ?? (values.auto ? 'best' : '0'));
  const as = values.as?.map(readUse);
  const missing = oneOf('missing', values.missing, MISSING_POLICIES);
  const penalty = oneOf('penalty', values.penalty, PENALTIES) ?? 'ridge';
  const isCurved = oneOf('shape', values.shape, ['linear', 'curved']) === 'curved';
  const level = values.interval === undefined ? undefined : readLevel(values.interval);
  const code = oneOf('code', values.code, ['python']);
  if (code && (values.json || values.predict !== undefined))
    throw new InputError('--code prints a script alone, so it cannot go with --json or --predict.');
  const degree = wholeNumber('degree', values.degree, 1, LIMITS.degree);
  if (isCurved && degree > 1)
    throw new InputError('--shape curved finds its own curves, so it cannot go with --degree.');
  const { table, reading } = await openTable(positionals[0], values, values.y);
  const listed = values.x?.flatMap((list) => namesIn(list, table));
  const { choice, roles: usual } = completeChoice(table, {
    auto: values.auto,
    response: values.y,
    predictors: listed,
    as,
    missing,
    na: values.na?.flatMap((list) => marksIn(list, table)),
    degree,
    penalty,
    loss: oneOf('loss', values.loss, LOSSES),
    validate: values.validate === 'auto' ? undefined : readSplit(values.validate),
    standardize: values.standardize,
    penalizeIntercept: values['penalize-intercept'],
  });
  const { predictors } = choice;
  const skipped = listed ? [] : usual.skipped.filter(([name]) => !predictors.includes(name));
  const roles = { predictors: [...predictors], skipped };
  if (!listed) checkHasPredictors(roles);
  const straight = await withHint(() => buildDesign(table, choice));
  const given = typeof wanted === 'number' ? [wanted] : undefined;
  const fitted = await (isCurved
    ? progress.follow('Looking for curves', fitBestShape(straight, choice, given))
    : progress.follow('Fitting', fitDesign(straight, choice, given)));
  const { additions = [] } = fitted.choice;
  const design = withAdditions(straight, additions);
  const lambda = lambdaOf(fitted, wanted);
  const solution = solveAt(fitted, design.predictors, lambda);
  const { unconverged } = lossOf(fitted);
  if (!solution.hasConverged && fitted.loss === 'logistic') throw new InputError(unconverged);
  const model = { decomposed: fitted, predictors: design.predictors, solution };
  const interval = level === undefined ? undefined : intervalOf(fitted, lambda, level);
  const predicted =
    values.predict === undefined
      ? undefined
      : await predictFile(
          values.predict,
          rowModelOf({ model, response: values.y, interval }),
          reading,
        );

  const quality = qualityOf(fitted, lambda);
  if (code) await print(pythonScript(design, choice, lambda));
  else if (values.json) {
    const predictions = predicted?.values.map((value) => (Number.isNaN(value) ? null : value));
    const intervals =
      interval &&
      predictions?.map((value) => (value === null ? null : boundsOf(model, interval, value)));
    await print(
      toJson(design, solution, quality, {
        skipped: Object.fromEntries(roles.skipped),
        additions: additions.map(additionName),
        loss: fitted.loss,
        penalty,
        lambda,
        predictions,
        intervals,
      }),
    );
  } else if (predicted) for (const lines of predicted.csv()) await print(lines, '');
  else
    await print(
      toText(design, solution, quality, {
        chosenLambda: given ? undefined : lambda,
        order: values.auto ? termsByEffect(fitted, solution) : undefined,
      }),
    );
  const decisive = await progress.follow('Weighing the rows', findDecisiveRow(design, fitted));
  const offer = await progress.follow(
    'Trying the logarithm',
    logarithmOffer(design, fitted, given),
  );
  const notes = [
    decisions(table, design, roles),
    ...modelNotes(table, design, choice, offer),
    isCurved && shapeNote(fitted),
    decisive && decisiveNote(decisive),
    ...table.remarks,
    lossNote(design.response.length, design.dropped),
    lambda === 0 &&
      !methodOf(fitted).dropsTerms &&
      dependenceNote(design.terms, fitted.dependentTerms),
    !solution.hasConverged && unconverged,
    ...(predicted?.remarks ?? []),
  ];
  for (const note of notes.filter(Boolean)) console.error(note);
}
