import { sourcesIn } from '../../core/model/terms/predictor';
import { BYTE_ORDER_MARK } from '../../core/text/csv';
import { predictTable, type PredictRequest } from '../../core/model/prediction/predict-table';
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

export async function* predictJob({
  file,
  ...request
}: PredictRequest & { file: Blob }): AsyncGenerator<
  { sheets: string[]; sheet?: string; predicted?: Predicted } | null,
  void,
  void
> {
  const column = sourcesIn(request.model.predictors)[0]?.column;
  const cells = await openCells(await bytesOf(file), request.answers, column);
  // Sent ahead, so that another sheet can be chosen if this one is refused.
  const opened = { sheets: cells.sheets, sheet: cells.format.sheet };
  yield opened;
  const { values, remarks, answers, csv } = yield* inSlices(
    predictTable(cells, request),
    () => null,
  );
  const parts = Array.from(csv(), (text) => new Blob([text]));
  const whole = new Blob([BYTE_ORDER_MARK, ...parts], { type: 'text/csv' });
  yield { ...opened, predicted: { csv: whole, rows: values.length, remarks, answers } };
}
