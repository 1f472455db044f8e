import { InputError } from '../../../input-error';
import type { LoadLanguage } from '../../language/model/model-loader';
import type { Parameters } from '../parameters';
import type { Puzzle } from '../puzzle';
import type { Ranking } from '../rank/ranking';
import { search, type Solving } from '../search';

/** Searches a piece of a paste by itself, on a small budget. Undefined if it is no cryptogram. */
export async function* searchAlone(
  piece: Puzzle,
  load: LoadLanguage,
  parameters: Parameters,
): Solving<Ranking | undefined> {
  const searching = search(piece, load, { ...parameters, budgets: parameters.parts.budgets });
  try {
    let step = await searching.next();
    // The answer so far is that of the whole paste, and not of this piece.
    for (; !step.done; step = await searching.next())
      yield { trying: step.value.trying, soFar: (): undefined => undefined };
    return step.value.scheduler.ranking;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
