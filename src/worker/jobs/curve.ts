import { valuesAt } from '../../core/arrays';
import { InputError } from '../../core/input-error';
import { commonCurve } from '../../core/model/curve/common-curves';
import { readBounds, readStarts } from '../../core/model/curve/constraints';
import { fitCurve, type CurveFit } from '../../core/model/curve/fit';
import { curveNotes } from '../../core/model/curve/notes';
import { fittedCurve, type FittedCurve } from '../../core/model/curve/predict';
import {
  prepareCurve,
  withCurveRows,
  type CurveLoss,
  type CurveProblem,
} from '../../core/model/curve/problem';
import { EXAMPLES, type Example } from '../../core/model/examples/examples';
import type { CurveDraw } from '../../core/model/examples/noisy-curve';
import { isCategorical } from '../../core/model/table/columns/column';
import type { Table } from '../../core/model/table/read-table';
import { assignRoles, defaultResponse } from '../../core/model/table/roles';
import { evenSample } from '../../core/model/validation/fit';
import type { Files } from '../protocol';
import { inSlices } from '../slices';
import { tableFrom, type TableSource } from './table';

export interface CurveInput {
  source: TableSource;
  draw?: CurveDraw;
  /** Null for the table's usual one. */
  formula: string | null;
  starts: string;
  bounds: string;
  sigma: string | null;
  loss: CurveLoss;
}

/** What is known of the table before anything is fitted. */
export interface CurveTable {
  /** Those of numbers or dates. */
  columns: string[];
  y: string;
  x: string;
  usualFormula: string;
}

export interface CurveResult {
  /** On a sample of the rows, if they are many. So are the fit's residuals. */
  problem: CurveProblem;
  fit: CurveFit;
  rows: number;
  notes: string[];
  fitted: FittedCurve;
}

export interface CurveBatch {
  progress?: { task: string; share: number };
  table?: CurveTable;
  result?: CurveResult;
}

const MOST_SHOWN_ROWS = 2_000;

function curveTableOf(table: Table, source: TableSource): CurveTable {
  const example: Example | undefined = typeof source === 'string' ? EXAMPLES[source] : undefined;
  const columns = table.columns.filter((column) => !isCategorical(column)).map(({ name }) => name);
  const y = example?.choice.response ?? defaultResponse(table);
  const x = assignRoles(table, y).predictors[0] ?? columns.find((name) => name !== y);
  if (x === undefined)
    throw new InputError('A formula needs two columns of numbers, and this table has fewer.');
  const names = table.columns.map(({ name }) => name);
  return {
    columns,
    y,
    x,
    usualFormula: commonCurve(example?.curve ?? 'Straight line', y, x, names),
  };
}

/** The problem on all its rows. */
export async function* curveProblemOf(
  input: CurveInput,
  files: Files,
): AsyncGenerator<CurveBatch, CurveProblem, void> {
  const reading = tableFrom(input.source, files, input.draw);
  let step = await reading.next();
  for (; !step.done; step = await reading.next()) yield { progress: step.value.progress };
  const table = curveTableOf(step.value, input.source);
  yield { table };
  return prepareCurve(step.value, {
    formula: input.formula ?? table.usualFormula,
    starts: readStarts(input.starts),
    bounds: readBounds(input.bounds),
    sigma: input.sigma ?? undefined,
    loss: input.loss,
  });
}

export async function* curveJob(
  input: CurveInput,
  files: Files,
): AsyncGenerator<CurveBatch, void, void> {
  const problem = yield* curveProblemOf(input, files);
  const fit = yield* inSlices(fitCurve(problem), (share) => ({
    progress: { task: 'Searching', share },
  }));
  const rows = problem.response.length;
  const shown = evenSample(rows, MOST_SHOWN_ROWS);
  yield {
    result: {
      problem: withCurveRows(problem, shown),
      fit: { ...fit, residuals: valuesAt(fit.residuals, shown) },
      rows,
      notes: curveNotes(problem, fit),
      fitted: fittedCurve(problem, fit.values),
    },
  };
}
