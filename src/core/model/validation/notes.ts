import { commonestFirst } from '../../arrays';
import { quote } from '../../input-error';
import type { Design } from '../terms/design';
import type { Fit } from './fit';
import type { DecisiveRow } from './influence';

const MOST_NAMED = 3;

export function dependenceNote(terms: string[], dependentTerms: number[]): string | undefined {
  if (dependentTerms.length === 0) return undefined;
  const names = dependentTerms.slice(0, MOST_NAMED).map((term) => quote(terms[term - 1]));
  const more =
    dependentTerms.length > MOST_NAMED ? ` and ${dependentTerms.length - MOST_NAMED} more` : '';
  const verb = dependentTerms.length === 1 ? 'is constant or follows' : 'are constant or follow';
  return `The table is rank-deficient: ${names.join(', ')}${more} ${verb} from other terms, so λ = 0 gives the minimum-norm answer of many that fit equally well.`;
}

const MOST_QUIETLY_DROPPED = 0.2;

export function lossNote(
  used: number,
  { incomplete, first }: Design['dropped'],
): string | undefined {
  const all = used + incomplete;
  if (incomplete <= MOST_QUIETLY_DROPPED * all) return undefined;
  const [reason] = commonestFirst(first.map((row) => row.reason));
  const [lost, of] = [incomplete, all].map((count) => count.toLocaleString('en-US'));
  return `The fit leaves out ${lost} of ${of} rows (${Math.round((100 * incomplete) / all)}%), most often because ${/^\d+ cells/.test(reason) ? `a row has ${reason}` : reason}.`;
}

/** A penalty weighs so many times more on one column than on another before it decides the result. */
const TELLING_RATIO = 10;

export function scaleNote({ sample, scaling, choice }: Fit): string | undefined {
  let term = 1;
  const scales = sample.predictors
    .map(({ name, addition, degree }) => ({
      name: addition ?? name,
      deviation: scaling.deviations[(term += degree) - degree],
    }))
    .filter(({ deviation }) => deviation > 0)
    .toSorted((a, b) => a.deviation - b.deviation);
  const [small, large] = [scales[0], scales[scales.length - 1]];
  if (choice.standardize || !small || large.deviation < TELLING_RATIO * small.deviation)
    return undefined;
  const ratio = Number((large.deviation / small.deviation).toPrecision(2)).toLocaleString('en-US');
  return `${quote(large.name)} varies ${ratio} times as much as ${quote(small.name)}, so their units decide which is shrunk.`;
}

export const decisiveNote = ({ line }: DecisiveRow): string =>
  `The row on line ${line} moves the least-squares fit far more than any other. Check its values.`;
