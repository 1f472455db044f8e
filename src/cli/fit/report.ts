import { canBeShaped } from '../../core/model/shape/fit';
import { additionName } from '../../core/model/terms/addition';
import type { Fit } from '../../core/model/validation/fit';
import { suggestionsFor, type Suggestion } from '../../core/model/terms/auto/suggestions';
import { newRowsOf } from '../../core/model/validation/split-names';
import { quote } from '../../core/input-error';
import { choicesMade } from '../../core/model/terms/auto/choices-made';
import type { Design } from '../../core/model/terms/design';
import type { ModelChoice } from '../../core/model/terms/model-choice';
import type { HeldOut } from '../../core/model/validation/held-out';
import type { Solution } from '../../core/model/fit/solution';
import type { Table } from '../../core/model/table/read-table';
import { listSkipped, type Roles } from '../../core/model/table/roles';
import type { Quality } from './quality';

const MOST_LISTED = 10;
const INTERCEPT = '(intercept)';

export function toJson(
  { response, dropped, terms }: Design,
  { coefficients, sse, objective }: Solution,
  { heldOut, errors }: Quality,
  more: object,
): string {
  // Written out, because an object would move names such as "2020" to the front.
  const named = terms.map((term, i) => `${JSON.stringify(term)}:${coefficients[i + 1]}`);
  const counts = `"rows":${response.length},"dropped":${dropped.count}`;
  const quality = {
    heldOut,
    standardErrors:
      errors && Object.fromEntries([INTERCEPT, ...terms].map((term, i) => [term, errors[i]])),
  };
  return `{${counts},"intercept":${coefficients[0]},"coefficients":{${named.join()}},"sse":${sse},"objective":${objective},${JSON.stringify({ ...more, ...quality }).slice(1)}`;
}

/** `order` lists the terms by their places among the coefficients. */
export function toText(
  { response, dropped, terms }: Design,
  solution: Solution,
  { heldOut, errors }: Quality,
  { chosenLambda, order }: { chosenLambda?: number; order?: number[] },
): string {
  const names = [INTERCEPT, ...terms];
  const width = Math.max(...names.map((name) => name.length));
  const line = (name: string, value: number): string =>
    `${name.padEnd(width)}  ${value < 0 ? '' : ' '}${Number(value.toPrecision(10))}`;
  const rough = (value: number): number => Number(value.toPrecision(4));
  const coefficients = names.map((name, i) => line(name, solution.coefficients[i]));
  const widest = Math.max(...coefficients.map(({ length }) => length));
  const figures = ({ r2, rmse, logLoss, auc, accuracy = 0, baseline = 0 }: HeldOut): string =>
    logLoss === undefined
      ? `${r2 === null ? '' : `R² ${rough(r2)}, `}typical error ${rough(rmse)}`
      : `right ${rough(100 * accuracy)}% of the time, against ${rough(100 * baseline)}% for always guessing the commoner value; log loss ${rough(logLoss)}${auc ? `, AUC ${rough(auc)}` : ''}`;
  return [
    `${response.length} rows used, ${dropped.count} left out`,
    ...dropped.first.slice(0, MOST_LISTED).map((row) => `  line ${row.line}: ${row.reason}`),
    ...(dropped.count > MOST_LISTED ? [`  and ${dropped.count - MOST_LISTED} more`] : []),
    '',
    ...(order ? [0, ...order] : [...names.keys()]).map((i) =>
      errors ? `${coefficients[i].padEnd(widest)}  SE ${rough(errors[i])}` : coefficients[i],
    ),
    '',
    ...(chosenLambda === undefined ? [] : [line('λ', chosenLambda)]),
    line('SSE', solution.sse),
    line('objective', solution.objective),
    ...(solution.rSquared === null ? [] : [line('training R²', solution.rSquared)]),
    '',
    `${heldOut.by === 'rows' ? 'On' : 'For'} ${newRowsOf(heldOut)}: ${figures(heldOut)}`,
    ...(heldOut.byRows ? [`For a single row left out, at best: ${figures(heldOut.byRows)}`] : []),
  ].join('\n');
}

/** The choices that were made, and those that the user may want to make. */
export function modelNotes(
  table: Table,
  design: Design,
  choice: ModelChoice,
  offer?: Suggestion,
): string[] {
  const made = choicesMade(choice, design.predictors, design.outcome).map(({ text }) => text);
  const forShell = (word: string): string =>
    /^[\w=.-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;
  return [
    ...(made.length > 0 ? [`The model: ${made.join('; ')}.`] : []),
    ...[...suggestionsFor(table, choice), ...(offer ? [offer] : [])].map(
      ({ text, action, flag: [name, value] }) =>
        `${text} ${action} with --${name} ${forShell(value)}.`,
    ),
  ];
}

export function shapeNote(fit: Fit): string {
  const { additions = [] } = fit.choice;
  if (additions.length > 0)
    return `Added to the straight lines: ${additions.map(additionName).join('; ')}.`;
  return canBeShaped(fit)
    ? 'Straight lines do as well as any curve or product.'
    : 'There are too few rows to look for curves.';
}

/** Undefined if the whole file was used as it stands. */
export function decisions(
  { format, sheets }: Table,
  { response, dropped }: Design,
  { skipped }: Roles,
): string | undefined {
  if (skipped.length === 0 && dropped.count === 0 && sheets.length < 2) return undefined;
  const [first] = dropped.first;
  return [
    `${response.length} rows used${sheets.length > 1 ? ` from sheet ${quote(format.sheet ?? '')}` : ''}`,
    first &&
      `${dropped.count} left out (line ${first.line}: ${first.reason}${dropped.count > 1 ? '; …' : ''})`,
    skipped.length > 0 && `columns left out: ${listSkipped(skipped)}`,
  ]
    .filter(Boolean)
    .join('; ')
    .concat('.');
}
