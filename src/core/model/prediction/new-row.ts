import { MISSING_LEVEL, OTHER_LEVEL, encode, type Cell, type Source } from '../terms/term';
import type { Extent } from '../../arrays';
import { quote } from '../../input-error';
import type { Column } from '../table/columns/column';
import { categoryKey } from '../table/columns/kinds';
import { isMissing, isMissingText, parseNumber } from '../table/columns/number';
import type { Predictor } from '../terms/predictor';
import type { Values } from '../fit/predict';
import { isMarked } from '../terms/encoding/marks';

/** A column that the model needs. A category has `levels`, its baseline first. */
export interface Input {
  name: string;
  kind: Column['kind'];
  /** In the column's own units, even if its logarithm is fitted. */
  range: Extent;
  mean: number;
  levels?: string[];
  source: Source;
}

/** What a cell is taken for. With a `fault` the row cannot be predicted. */
interface Taken extends Cell {
  note?: string;
  fault?: string;
}

export function inputsOf(predictors: Predictor[]): Input[] {
  const inputs = new Map<string, Input>();
  for (const { term, range, center } of predictors) {
    if (term.kind !== 'number' && term.kind !== 'level') continue;
    const { source } = term;
    const { column: name, kind, levels, isLog } = source;
    // The margin keeps the fitted extremes inside the range, whichever way exp(log(x)) rounds.
    const own: Pick<Input, 'range' | 'mean'> = isLog
      ? { range: [Math.exp(range[0] - 1e-12), Math.exp(range[1] + 1e-12)], mean: Math.exp(center) }
      : { range, mean: center };
    inputs.set(name, { name, kind, ...own, levels, source });
  }
  return [...inputs.values()];
}

function levelOf(levels: string[], cell: string): string | undefined {
  if (levels.includes(cell)) return cell;
  const key = categoryKey(String(parseNumber(cell)?.value ?? cell));
  return levels.find((level) => categoryKey(level) === key);
}

function takeCategory({ name, source }: Input, levels: string[], cell: string): Taken {
  const { marks = [], pooled = [], fillsGaps } = source;
  const isMark = isMarked(marks, cell, parseNumber(cell)?.value ?? NaN);
  if (!isMark) {
    const value = levelOf(levels, cell) ?? (levelOf(pooled, cell) && OTHER_LEVEL);
    if (value !== undefined) return { value };
  }
  const isGap =
    isMark || (source.kind === 'codes' ? isMissing(cell) : !cell || isMissingText(cell));
  const lack = `${name} is ${isGap ? 'missing' : `${quote(cell)}, which the fit never saw`}`;
  if (!fillsGaps) return { fault: lack };
  const stand = isGap && !pooled.includes(MISSING_LEVEL) ? MISSING_LEVEL : OTHER_LEVEL;
  return levels.includes(stand)
    ? { value: stand, isFilled: true, note: `${lack}, and is taken as ${stand}` }
    : { isFilled: true, note: `${lack}, and is taken as the average of its categories` };
}

function takeNumber({ name, kind, range, source }: Input, cell: string, value: number): Taken {
  const { marks = [], fill, isLog } = source;
  const fitted = (number: number): number => (isLog ? Math.log(number) : number);
  const isMark = isMarked(marks, cell, kind === 'date' ? NaN : value);
  if (isMark || Number.isNaN(value)) {
    const wanted = kind === 'date' ? 'date' : 'number';
    const lack = `${name} is ${isMark || isMissing(cell) ? 'missing' : `${quote(cell)}, not a ${wanted}`}`;
    return fill === undefined
      ? { fault: lack }
      : { value: fitted(fill), isFilled: true, note: `${lack}, and is filled with its median` };
  }
  if (isLog && value <= 0) return { fault: `${name} is ${quote(cell)}, which has no logarithm` };
  const isOutside = value < range[0] || value > range[1];
  return {
    value: fitted(value),
    note: isOutside ? `${name} is outside the fitted range` : undefined,
  };
}

/**
 * A new row as the predictors' values, encoded as the fitted rows were. `read` gives an input's cell,
 * and its number or date. There is no `row` if it lacks something, which `notes` then names.
 */
export function encodeRow(
  predictors: Predictor[],
  inputs: Input[],
  read: (input: Input) => { cell: string; value: number },
): { row?: Values[]; notes: string[]; isFilled?: boolean } {
  const taken = new Map<string, Taken>();
  const [faults, notes]: string[][] = [[], []];
  for (const input of inputs) {
    const { cell, value } = read(input);
    const one = input.levels
      ? takeCategory(input, input.levels, cell)
      : takeNumber(input, cell, value);
    taken.set(input.name, one);
    if (one.fault) faults.push(one.fault);
    if (one.note) notes.push(one.note);
  }
  if (faults.length > 0) return { notes: faults };
  const row = predictors.map(({ term, degree, center, scale }) => {
    const value = encode(term, (column) => taken.get(column) ?? {}) ?? center;
    return { values: [value], degree, center, scale };
  });
  return { row, notes, isFilled: [...taken.values()].some(({ isFilled }) => isFilled) };
}
