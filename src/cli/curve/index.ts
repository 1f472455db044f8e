import { InputError } from '../../core/input-error';
import { readBounds, readStarts } from '../../core/model/curve/constraints';
import { fitCurve } from '../../core/model/curve/fit';
import { curveNotes } from '../../core/model/curve/notes';
import { curveRowModel, fittedCurve } from '../../core/model/curve/predict';
import { CURVE_LOSSES, prepareCurve } from '../../core/model/curve/problem';
import { curveReport } from '../../core/model/curve/report';
import { whyNotSampled } from '../../core/model/curve/sampling/chain';
import { DISAGREEMENT, samplePosterior } from '../../core/model/curve/sampling/posterior';
import { oneOf, readArguments } from '../arguments';
import { withHint } from '../fit/hint';
import { predictFile } from '../fit/predict';
import { print, progress } from '../output';
import { openTable, TABLE_OPTIONS } from '../table-options';

const OPTIONS = {
  ...TABLE_OPTIONS,
  model: { type: 'string' },
  start: { type: 'string', multiple: true },
  bound: { type: 'string', multiple: true },
  sigma: { type: 'string' },
  loss: { type: 'string' },
  sample: { type: 'boolean' },
} as const;

export async function curve(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, OPTIONS, 1);
  if (values.model === undefined)
    throw new InputError('Give the formula with --model, such as "y = a*exp(-k*x) + c".');
  const request = {
    formula: values.model,
    starts: values.start?.flatMap(readStarts),
    bounds: values.bound?.flatMap(readBounds),
    sigma: values.sigma,
    loss: oneOf('loss', values.loss, CURVE_LOSSES),
  };
  const { table, reading } = await openTable(positionals[0], values);
  const problem = await withHint(() => prepareCurve(table, request));
  const fit = await progress.follow('Fitting', fitCurve(problem));
  const refusal = values.sample && whyNotSampled(fit);
  const posterior =
    values.sample && !refusal
      ? await progress.follow('Sampling', samplePosterior(problem, fit))
      : undefined;
  const predicted =
    values.predict === undefined
      ? undefined
      : await predictFile(values.predict, curveRowModel(fittedCurve(problem, fit.values)), reading);

  const rows = problem.response.length;
  const byName = (list: unknown[] = []): object =>
    Object.fromEntries(problem.equation.parameters.map((name, j) => [name, list[j] ?? null]));
  if (values.json) {
    const { sse, objective, reason } = fit;
    const [parameters, standardErrors] = [fit.values, fit.standardErrors].map(byName);
    const [intervals, rHat, ess] = values.sample
      ? [posterior?.intervals, posterior?.rHat, posterior?.ess].map(byName)
      : [];
    const [dropped, predictions] = [problem.dropped.count, predicted?.values];
    await print(
      JSON.stringify({
        rows,
        dropped,
        parameters,
        standardErrors,
        sse,
        objective,
        reason,
        intervals,
        rHat,
        ess,
        predictions,
      }),
    );
  } else if (predicted) for (const lines of predicted.csv()) await print(lines, '');
  else await print(curveReport(problem, fit, rows, posterior?.intervals).join('\n'));
  const notes = [
    ...curveNotes(problem, fit),
    refusal,
    posterior && !posterior.intervals && DISAGREEMENT,
    ...table.remarks,
    ...(predicted?.remarks ?? []),
  ];
  for (const note of notes.filter(Boolean)) console.error(note);
}
