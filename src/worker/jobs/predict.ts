import { curveRowModel, type FittedCurve } from '../../core/model/curve/predict';
import { rowModelOf, type FittedModel } from '../../core/model/prediction/new-rows';
import { BYTE_ORDER_MARK } from '../../core/text/csv';
import { predictTable, type Reading } from '../../core/model/prediction/predict-table';
import type { Answers } from '../../core/model/prediction/read';
import { openCells } from '../../core/model/table/cells/open';
import { inSlices } from '../slices';
import { bytesOf } from '../user-file';

interface Predicted {
  csv: Blob;
  rows: number;
  remarks: string[];
  answers: Answers;
}

export type Predictable = FittedModel | FittedCurve;

export async function* predictJob({
  file,
  fitted,
  ...reading
}: Reading & { file: Blob; fitted: Predictable }): AsyncGenerator<
  { sheets: string[]; sheet?: string; predicted?: Predicted } | null,
  void,
  void
> {
  const model = 'equation' in fitted ? curveRowModel(fitted) : rowModelOf(fitted);
  const cells = await openCells(await bytesOf(file), reading.answers, model.inputs[0]?.name);
  // Sent ahead, so that another sheet can be chosen if this one is refused.
  const opened = { sheets: cells.sheets, sheet: cells.format.sheet };
  yield opened;
  const { values, remarks, answers, csv } = yield* inSlices(
    predictTable(cells, model, reading),
    () => null,
  );
  const parts = Array.from(csv(), (text) => new Blob([text]));
  const whole = new Blob([BYTE_ORDER_MARK, ...parts], { type: 'text/csv' });
  yield { ...opened, predicted: { csv: whole, rows: values.length, remarks, answers } };
}
