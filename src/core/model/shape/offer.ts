import { stage, type Progress } from '../../progress';
import { additionName, type Addition } from '../terms/addition';
import type { Design } from '../terms/design';
import { writeSplit, type ModelChoice } from '../terms/model-choice';
import { fitDesign, type Fit } from '../validation/fit';
import { heldOutAt } from '../validation/held-out';
import { betterShape } from './fit';

/** A better shape, without its fit. */
export interface ShapeOffer {
  text: string;
  /** With the split that both models were judged by, if the search had to fix one. */
  change: Pick<ModelChoice, 'additions' | 'validate'>;
  /** The curved model's best. */
  lambda: number;
}

const MOST_NAMED = { additions: 3, characters: 50 };
const MOST_DECIMALS = 6;

function subjectOf(additions: readonly Addition[]): string {
  const names = additions.map(
    (addition, i) => (addition[0].isCurved ? (i ? 'a ' : 'A ') : '') + additionName(addition),
  );
  const named = names.slice(0, MOST_NAMED.additions);
  while (named.length > 1 && named.join('').length > MOST_NAMED.characters) named.pop();
  const more = names.length - named.length;
  return new Intl.ListFormat('en-GB').format(more > 0 ? [...named, `${more} more`] : named);
}

/** With as many decimals as it takes to tell them apart, and to keep a good fit from looking perfect. */
function fromTo(figures: number[], fewestDecimals: number): string {
  for (let decimals = fewestDecimals; ; decimals++) {
    const [from, to] = figures.map((figure) => figure.toFixed(decimals).replace('-', '−'));
    if ((from !== to && Number(to) !== 1) || decimals === MOST_DECIMALS)
      return `from ${from} to ${to}`;
  }
}

/** In the measure by which the shape was chosen. */
function gainOf(linear: Fit, curved: Fit): string {
  const both = [linear, curved].map((fit) => heldOutAt(fit, fit.path[fit.best].lambda));
  const { isLog, isLogOdds, label } = linear.outcome;
  const figures = both.map((one) => one.logLoss ?? (one.logScale ?? one).r2 ?? 0);
  return isLogOdds
    ? `lower the log loss ${fromTo(figures, 3)}`
    : `raise R² ${isLog ? `of ${label} ` : ''}${fromTo(figures, 2)}`;
}

/** Undefined if straight lines do as well. */
export function* shapeOffer(
  straight: Design,
  choice: ModelChoice,
): Progress<ShapeOffer | undefined> {
  const linear = yield* stage(fitDesign(straight, choice), 0, 0.1);
  const curved = yield* stage(betterShape(straight, linear), 0.1, 1);
  if (!curved) return undefined;
  const { additions = [], validate } = curved.choice;
  const rival =
    writeSplit(curved.split) === writeSplit(linear.split)
      ? linear
      : yield* stage(fitDesign(straight, { ...choice, validate: curved.split }), 1, 1);
  return {
    text: `${subjectOf(additions)} would ${gainOf(rival, curved)}.`,
    change: { additions, ...(validate && { validate }) },
    lambda: curved.path[curved.best].lambda,
  };
}
