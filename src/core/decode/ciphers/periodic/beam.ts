import { LETTER_STEP, ROW_LENGTH } from '../../language/model/letter-model';
import type { LetterModel } from '../../language/model/letter-model';
import type { Sample } from './sample';
import { letterOf, type Columns } from './tableau';

/** A beginning that is so far behind the best, in ln p, is dropped even if the beam has room. */
const MARGIN = 18;
/** A cost and a place in the beam are packed in one number, so that a typed array can sort them. */
const PLACE_BITS = 15;
const PLACE_MASK = (1 << PLACE_BITS) - 1;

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
  // The last context is the one in which no letter is known.
  let contexts = new Int32Array(width * height).fill(rowOf.length - 1);
  let nextContexts = new Int32Array(width * height);
  const totals = new Int32Array(width * shifts);
  const ranked = new Uint32Array(width * shifts);
  let kept = Uint32Array.of(0);
  const steps: Uint32Array[] = [];

  for (let column = 0; column < period; column++) {
    let least = Infinity;
    const mask = allowed ? allowed[column] : -1;
    for (let state = 0; state < kept.length; state++) {
      const first = state * shifts;
      totals.fill(kept[state] >>> PLACE_BITS, first, first + shifts);
      for (let at = column, line = state * height; at < rows.length; at += period, line++) {
        const next = rowOf[contexts[line]] * ROW_LENGTH;
        const row = rows[at];
        for (let shift = 0; shift < shifts; shift++)
          totals[first + shift] += costs[next + plain[row + shift]];
        const following = keptAfter[at];
        if (!following) continue;
        for (let shift = 0; shift < shifts; shift++)
          totals[first + shift] += costOf(
            model,
            model.extend(contexts[line], plain[row + shift]),
            following,
          );
      }
      for (let shift = 0; shift < shifts; shift++) {
        if (!(mask & (1 << shift))) totals[first + shift] = 2 ** 30;
        else if (totals[first + shift] < least) least = totals[first + shift];
      }
    }
    let count = 0;
    for (let place = 0; place < kept.length * shifts; place++)
      if (totals[place] - least <= MARGIN / LETTER_STEP)
        ranked[count++] = ((totals[place] - least) << PLACE_BITS) | place;
    kept = ranked.subarray(0, count).sort().slice(0, Math.min(count, width));
    steps.push(kept);
    for (let state = 0; state < kept.length; state++) {
      const place = kept[state] & PLACE_MASK;
      const shift = place % shifts;
      const from = ((place - shift) / shifts) * height;
      for (let at = column, line = 0; at < rows.length; at += period, line++) {
        let context = model.extend(contexts[from + line], plain[rows[at] + shift]);
        const following = keptAfter[at];
        if (following) for (const letter of following) context = model.extend(context, letter);
        nextContexts[state * height + line] = context;
      }
    }
    [contexts, nextContexts] = [nextContexts, contexts];
  }

  return Array.from(kept, (_, last) => {
    const key = new Uint8Array(period);
    for (let column = period - 1, state = last; column >= 0; column--) {
      const place = steps[column][state] & PLACE_MASK;
      key[column] = letterOf(tableau, place % shifts);
      state = (place / shifts) | 0;
    }
    return key;
  });
}
