import { cached } from '../../../cached';
import { InputError, quote } from '../../../input-error';
import { additionName, type Addition, type Factor } from '../addition';
import type { Predictor } from '../predictor';
import { splineAt, splinesOf } from '../spline';
import { centered } from '../term';
import { predictorOf } from './predictors';

/** An addition may have so many terms. */
export const MOST_TERMS = 24;

const curveOf = cached(({ term, values }: Predictor): Predictor[] => {
  if (term.kind !== 'number') return [];
  const x = Float64Array.from(values);
  return splinesOf(x).map((spline) =>
    predictorOf(
      { kind: 'spline', source: term.source, ...spline },
      x.map((value) => splineAt(spline, value)),
    ),
  );
});

/** `straight` are the predictors of the model with no additions. */
export function factorTerms(straight: Predictor[], { column, isCurved }: Factor): Predictor[] {
  const own = straight.filter(
    ({ term }) =>
      (term.kind === 'number' || term.kind === 'level') && term.source.column === column,
  );
  return isCurved ? own.flatMap(curveOf) : own;
}

function productOf(a: Predictor, b: Predictor): Predictor {
  const [first, second] = [a, b].map(({ term, center, range }) => ({ term, center, range }));
  const values = new Float64Array(a.values.length);
  for (let row = 0; row < values.length; row++)
    values[row] = centered(first, a.values[row]) * centered(second, b.values[row]);
  return predictorOf({ kind: 'product', factors: [first, second] }, values);
}

export const termCount = (straight: Predictor[], addition: Addition): number =>
  addition.reduce((count, factor) => count * factorTerms(straight, factor).length, 1);

/** A column that cannot bend, such as a category, gives no curve. */
export function encodeAddition(straight: Predictor[], addition: Addition): Predictor[] {
  const name = additionName(addition);
  const count = termCount(straight, addition);
  if (count > MOST_TERMS)
    throw new InputError(
      `${quote(name)} would add ${count} terms, and the limit is ${MOST_TERMS}.`,
    );
  const [first, second] = addition.map((factor) => factorTerms(straight, factor));
  const made = second ? first.flatMap((a) => second.map((b) => productOf(a, b))) : first;
  return made.map((predictor) => ({ ...predictor, addition: name }));
}
