import { LETTER_STEP, ROW_LENGTH } from '../../language/model/letter-model';
import type { LetterModel } from '../../language/model/letter-model';
import { Beam } from '../../search/beam';
import type { Sample } from './sample';
import { BLANK_ROW, letterOf, type Columns } from './tableau';

/** A beginning that is so far behind the best, in ln p, is dropped even if the beam has room. */
const MARGIN = 18;

function costOf(model: LetterModel, start: number, letters: number[]): number {
  let [context, cost] = [start, 0];
  for (const letter of letters) {
    cost += model.costs[model.rowOf[context] * ROW_LENGTH + letter];
    context = model.extend(context, letter);
  }
  return cost;
}

/**
 * Beam search over a key's letters from left to right. Each letter deciphers a column, which extends the
 * n-grams of all rows at once. `allowed` has a bit for each shift that a column may have.
 */
export function beamSearch(
  { tableau, period, rows }: Columns,
  { keptAfter }: Sample,
  model: LetterModel,
  width: number,
  allowed?: Int32Array,
): Uint8Array[] {
  const { shifts, plain } = tableau;
  const { rowOf, costs } = model;
  const height = Math.ceil(rows.length / period);
  let contexts = new Int32Array(width * height).fill(model.emptyContext, 0, height);
  let nextContexts = new Int32Array(width * height);
  const totals = new Int32Array(shifts);
  const beam = new Beam(new Uint8Array(period), width, MARGIN);

  function offerShifts(parent: number, column: number): void {
    totals.fill(0);
    for (let at = column, line = parent * height; at < rows.length; at += period, line++) {
      const row = rows[at];
      if (row === BLANK_ROW) continue;
      const next = rowOf[contexts[line]] * ROW_LENGTH;
      for (let shift = 0; shift < shifts; shift++)
        totals[shift] += costs[next + plain[row + shift]];
      const following = keptAfter[at];
      if (!following) continue;
      for (let shift = 0; shift < shifts; shift++)
        totals[shift] += costOf(model, model.extend(contexts[line], plain[row + shift]), following);
    }
    for (let shift = 0; shift < shifts; shift++)
      if (!allowed || allowed[column] & (1 << shift))
        beam.offer(beam.scores[parent] - LETTER_STEP * totals[shift], parent, shift);
  }

  function extendRows(parent: number, child: number, column: number, shift: number): void {
    for (let at = column, line = 0; at < rows.length; at += period, line++) {
      let context = contexts[parent * height + line];
      if (rows[at] !== BLANK_ROW) context = model.extend(context, plain[rows[at] + shift]);
      const following = keptAfter[at];
      if (following) for (const letter of following) context = model.extend(context, letter);
      nextContexts[child * height + line] = context;
    }
  }

  for (let column = 0; column < period; column++) {
    for (let parent = 0; parent < beam.size; parent++) offerShifts(parent, column);
    beam.advance((keys, at, shift, parent) => {
      keys[at + column] = letterOf(tableau, shift);
      extendRows(parent, at / beam.spacing, column, shift);
    });
    [contexts, nextContexts] = [nextContexts, contexts];
  }
  return beam.best(width);
}
