import { print } from '../../optimize/formula/tree';
import type { Vector } from '../../vectors';
import { inputsOf } from '../prediction/new-row';
import { encodeInUnits, type RowModel } from '../prediction/new-rows';
import { predictorOf } from '../terms/encoding/predictors';
import type { Predictor } from '../terms/predictor';
import type { Equation } from './formula/equation';
import { Evaluator } from './formula/evaluator';
import { inverseOf } from './formula/inverse';
import type { CurveProblem } from './problem';

/** As much of a fit as a prediction needs. */
export interface FittedCurve {
  equation: Equation;
  values: Vector;
  predictors: Predictor[];
}

export const fittedCurve = (
  { equation, columns, sources }: CurveProblem,
  values: Vector,
): FittedCurve => ({
  equation,
  values,
  predictors: [...columns.values()].map((column, i) => ({
    ...predictorOf({ kind: 'number', source: sources[i] }, column),
    values: new Float64Array(),
  })),
});

/** In the response's own units, unless the left side cannot be undone. The heading says which. */
export function curveRowModel({ equation, values, predictors }: FittedCurve): RowModel {
  const [inputs, inverse] = [inputsOf(predictors), inverseOf(equation.left)];
  const cells = inputs.map(() => new Float64Array(1));
  const columns = new Map(inputs.map(({ name }, i) => [name, cells[i]]));
  return {
    inputs,
    headings: [`predicted ${inverse ? equation.response : print(equation.left)}`],
    beside: () => [],
    predict(read): ReturnType<RowModel['predict']> {
      const { row, notes } = encodeInUnits(predictors, inputs, read);
      if (!row) return { value: null, notes };
      row.forEach((one, i) => (cells[i][0] = one.values[0]));
      const [fitted] = new Evaluator(equation.right, equation.parameters, columns, 1).values(
        values,
      );
      const value = inverse ? inverse(fitted) : fitted;
      return Number.isFinite(value)
        ? { value, notes }
        : { value: null, notes: ['the formula is undefined'] };
    },
  };
}
