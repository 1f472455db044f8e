import type { RowModel } from '../../core/model/prediction/new-rows';
import { setFlagsFromString } from 'node:v8';
import { InputError, quote } from '../../core/input-error';
import type { Fit } from '../../core/model/validation/fit';
import {
  predictTable,
  type PredictedTable,
  type Reading,
} from '../../core/model/prediction/predict-table';
import { intervalAt, rowsNeededFor, type Interval } from '../../core/model/validation/intervals';
import { openCells } from '../../core/model/table/cells/open';
import { withHint } from './hint';
import { readInput } from '../input';
import { progress } from '../output';

export function readLevel(text: string): number {
  const level = Number(text);
  if (level > 0 && level < 1) return level;
  throw new InputError(`--interval must be between 0 and 1, such as 0.9, not ${quote(text)}.`);
}

export function intervalOf(fit: Fit, lambda: number, level: number): Interval {
  if (fit.loss === 'logistic')
    throw new InputError(
      'A logistic fit predicts a probability, which has no interval for a new row.',
    );
  const interval = intervalAt(fit, lambda, level);
  if (interval) return interval;
  throw new InputError(
    `An interval of ${level} needs the held-out errors of ${rowsNeededFor(level)} rows or more, and this fit has too few.`,
  );
}

export async function predictFile(
  file: string,
  model: RowModel,
  reading: Reading,
): Promise<PredictedTable> {
  // Little is kept but the file's text, yet V8 would let garbage grow to three times as much.
  setFlagsFromString('--heap-growing-percent=50');
  try {
    const cells = await openCells(await readInput(file), reading.answers, model.inputs[0]?.name);
    return await withHint(
      () => progress.follow('Predicting', predictTable(cells, model, reading)),
      '--predict-',
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`In the table to predict: ${error.message}`);
  }
}
