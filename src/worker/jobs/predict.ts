import { toCsv } from '../../core/csv';
import { predictTable, remarksOn, type Model } from '../../core/regression/new-rows';
import { openCells } from '../../core/table/cells/open';
import type { TableFormat } from '../../core/table/format';
import { inSlices } from '../slices';
import { bytesOf } from '../user-file';

interface PredictInput {
  model: Model;
  response: string;
  /** Of the table that was fitted. */
  format: TableFormat;
  file: Blob;
}

export async function* predictJob({
  model,
  response,
  format,
  file,
}: PredictInput): AsyncGenerator<
  { csv: Blob; rows: number; remarks: string[] } | null,
  void,
  void
> {
  const cells = await openCells(await bytesOf(file), {}, model.predictors[0]?.source.column);
  const { rows, predictions } = yield* inSlices(
    predictTable(model, response, cells, format),
    () => null,
  );
  yield {
    csv: new Blob([toCsv(rows)], { type: 'text/csv' }),
    rows: predictions.length,
    remarks: remarksOn(predictions),
  };
}
