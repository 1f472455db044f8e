import { InputError } from '../../../input-error';
import { stage, type Progress } from '../../../progress';
import { dot } from '../../../vectors';
import { roundingLevels } from './basis';
import type { Design } from '../../terms/design';
import type { ModelChoice } from '../../terms/model-choice';
import type { Decomposed, Component, Decomposition } from './decomposition';
import { backSubstituteEach, triangularize } from './qr';
import { reduce } from './rank';
import { leastSquares } from './refine';
import { solveRidge } from '../penalties/ridge/ridge';
import { splitOf } from './indicators/split';
import { indicatorTriangle } from './indicators/triangle';
import { echelonOf, scalingOf } from './reduced';
import { penalizedSvd } from './spectrum';

function checkRepresentable(decomposition: Decomposition): void {
  const { coefficients, sse } = solveRidge(decomposition, 0);
  const squares = decomposition.components.map(({ singularValue }) => singularValue ** 2);
  const figures = [...coefficients, sse, decomposition.totalSumOfSquares, ...squares.map(Math.log)];
  if (figures.every(Number.isFinite)) return;
  throw new InputError(
    'The values are too large or too small to fit; rescale them or lower the degree.',
  );
}

/** QR of the rows, then an SVD of the small triangle. */
export function* decompose(design: Design, choice: ModelChoice): Progress<Decomposed> {
  const { response, responseMean } = design;
  const split = splitOf(design);
  const rowsOfR =
    (split && (yield* stage(indicatorTriangle(split, Int32Array.from(response.keys())), 0, 0.1))) ??
    (yield* stage(triangularize(design), 0.1, 0.6));
  const reduction = reduce(rowsOfR, roundingLevels(design), response.length);
  const { basis, triangle, combinations, projection, leastSse } = reduction;
  const scaling = scalingOf(design, reduction, choice);
  const echelon = echelonOf(design, reduction, scaling);
  const { matrix, target } = echelon;
  const svd = yield* stage(penalizedSvd(echelon, choice.penalizeIntercept), 0.6, 0.7);

  const inBasis = backSubstituteEach(triangle, svd.left);
  const components = svd.values.map((singularValue, k): Component => {
    const working = combinations.map(() => 0);
    inBasis[k].forEach((value, i) => (working[basis[i]] = value));
    return {
      singularValue,
      projection: dot(svd.left[k], target),
      direction: svd.right[k],
      working,
    };
  });
  const dependentTerms = [...combinations.keys()].filter((term) => !basis.includes(term));
  const decomposed: Decomposed = {
    rows: response.length,
    responseMean,
    totalSumOfSquares: leastSse + dot(projection.slice(1), projection.slice(1)),
    leastSse,
    penalizeIntercept: choice.penalizeIntercept,
    scaling,
    components,
    leastSquares:
      dependentTerms.length > 0 ? null : yield* stage(leastSquares(design, reduction), 0.7, 1),
    dependentTerms,
    reduced: { matrix, target },
  };
  checkRepresentable(decomposed);
  return decomposed;
}
