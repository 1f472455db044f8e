import { extent, sum } from '../../arrays';
import { quote } from '../../input-error';
import type { Progress } from '../../progress';
import { withUse } from '../terms/auto/menus';
import type { Suggestion } from '../terms/auto/suggestions';
import { buildDesign, type Design } from '../terms/design';
import { fitDesign, type Fit } from './fit';
import { heldOutAt, inOwnUnitsAt } from './held-out';
import { exceeds } from './honest-split';

const FEWEST_ROWS = 20;
/** In standard errors. It is only an offer, and the figures that it leads to are shown. */
const DEVIATIONS = 1.5;

const rough = (value: number): string =>
  Number(value.toPrecision(3)).toLocaleString('en-US', { maximumSignificantDigits: 3 });

function squaredErrors(fit: Fit): Float64Array {
  const [actual, predicted] = inOwnUnitsAt(fit, fit.path[fit.best].lambda);
  return actual.map((value, row) => (value - predicted[row]) ** 2);
}

/** The offer to fit the response's logarithm, if that predicts better in the response's own units. */
export function* logarithmOffer(
  design: Design,
  fit: Fit,
  lambdas?: number[],
): Progress<Suggestion | undefined> {
  const { choice, outcome, sample, rows, responseMean, split } = fit;
  const isSkewed = sum(sample.response.map((value) => (value - responseMean) ** 3)) > 0;
  if (
    outcome.isLog ||
    outcome.levels ||
    choice.additions?.length ||
    rows < FEWEST_ROWS ||
    !isSkewed ||
    extent(design.response)[0] <= 0
  )
    return undefined;
  const change = withUse(choice, choice.response, 'log');
  const logged = { ...choice, ...change, validate: split };
  const other = yield* fitDesign(buildDesign(design.table, logged), logged, lambdas);
  if (!exceeds(squaredErrors(fit), squaredErrors(other), DEVIATIONS)) return undefined;
  const [now, then] = [fit, other].map((one) =>
    rough(heldOutAt(one, one.path[one.best].lambda).rmse),
  );
  return {
    text: `The logarithm of ${quote(choice.response)} predicts better: the typical error falls from ${now} to ${then}.`,
    action: 'Fit its logarithm',
    flag: ['as', `${choice.response}=log`],
    change,
  };
}
