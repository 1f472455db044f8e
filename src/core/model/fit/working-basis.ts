import type { Predictor } from '../terms/predictor';

/** Rewrites each predictor's polynomial in x as one in t, where x = shift + factor × t, by Horner's rule. */
function substitute(
  predictors: Predictor[],
  coefficients: number[],
  lineOf: (predictor: Predictor) => [shift: number, factor: number],
): number[] {
  const result = [...coefficients];
  let before = 0;
  for (const predictor of predictors) {
    const [{ degree }, [shift, factor]] = [predictor, lineOf(predictor)];
    const at = (power: number): number => power && before + power;
    for (let done = 0; done < degree; done++)
      for (let power = degree - 1; power >= done; power--)
        result[at(power)] += shift * result[at(power + 1)];
    for (let power = 1; power <= degree; power++) result[at(power)] *= factor ** power;
    before += degree;
  }
  return result;
}

/** From the data's own units to powers of (x − center) / scale. */
export const inWorkingBasis = (predictors: Predictor[], coefficients: number[]): number[] =>
  substitute(predictors, coefficients, ({ center, scale }) => [center, scale]);

export const fromWorkingBasis = (predictors: Predictor[], working: number[]): number[] =>
  substitute(predictors, working, ({ center, scale }) => [-center / scale, 1 / scale]);
