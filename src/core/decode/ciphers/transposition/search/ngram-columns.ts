// Scores columns by letter n-grams along the rows. The state is each row's context.
import type { ColumnScorer, Grid } from './column-beam';
import { START, type SequenceScorer } from './sequence-scorer';

export const MOST_ROWS = 20;
const FROM_NOTHING = { mostRows: MOST_ROWS, start: Array<number>(MOST_ROWS).fill(START) };

const ofLetters = (
  symbols: Uint8Array,
  scorer: SequenceScorer,
  { width, rowStep }: Grid,
): ColumnScorer<number[]> => ({
  ...FROM_NOTHING,
  gain(contexts, _column, top, rows, tied): number {
    const paddedRow = rows * width === symbols.length ? rows - 1 : -1;
    let gain = 0;
    for (let row = 0, at = top; row < rows; row++, at += rowStep * tied)
      gain += scorer.score(contexts[row], symbols[at], row === paddedRow);
    return gain;
  },
  extend(contexts, _column, top, rows, tied): number[] {
    const extended = contexts.slice(0, rows);
    for (let row = 0; row < rows; row++)
      extended[row] = scorer.extend(contexts[row], symbols[top + row * rowStep * tied]);
    return extended;
  },
});

const ofUnevenCells = (
  symbols: Uint8Array,
  scorer: SequenceScorer,
  firstCell: number,
): ColumnScorer<number[]> => ({
  ...FROM_NOTHING,
  gain(contexts, column, top, rows): number {
    let gain = 0;
    for (let row = 0, at = top; row < rows; row++) {
      const symbol = symbols[at++];
      gain += scorer.score(contexts[row], symbol, false);
      if ((row + column + firstCell) % 2 === 0)
        gain += scorer.score(scorer.extend(contexts[row], symbol), symbols[at++], false);
    }
    return gain;
  },
  extend(contexts, column, top, rows): number[] {
    const extended = contexts.slice(0, rows);
    for (let row = 0, at = top; row < rows; row++) {
      extended[row] = scorer.extend(extended[row], symbols[at++]);
      if ((row + column + firstCell) % 2 === 0)
        extended[row] = scorer.extend(extended[row], symbols[at++]);
    }
    return extended;
  },
});

export const ngramColumns = (
  symbols: Uint8Array,
  scorer: SequenceScorer,
  grid: Grid,
): ColumnScorer<number[]> =>
  grid.uneven
    ? ofUnevenCells(symbols, scorer, grid.uneven.firstCell)
    : ofLetters(symbols, scorer, grid);
