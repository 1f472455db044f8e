import type { CurveFit } from './fit';
import type { CurveProblem } from './problem';
import { toErrorsPlace, withError } from './rounding';
import type { Posterior } from './sampling/posterior';

export const intervalText = ([low, high]: [number, number]): string =>
  [low, high].map((end) => toErrorsPlace(end, (high - low) / 4)).join(' to ');

/** The short report of the command, and of Copy. */
export function curveReport(
  {
    equation,
    loss,
    hasKnownErrors,
    bounds,
  }: Pick<CurveProblem, 'equation' | 'loss' | 'hasKnownErrors' | 'bounds'>,
  { values, standardErrors, objective }: Pick<CurveFit, 'values' | 'standardErrors' | 'objective'>,
  rows: number,
  intervals: Posterior['intervals'],
): string[] {
  const total =
    loss === 'absolute' ? 'sum of absolute errors' : hasKnownErrors ? 'χ²' : 'sum of squares';
  return [
    equation.text,
    ...equation.parameters.map((name, j) => {
      const interval = intervals?.[j];
      const remark =
        bounds[j][0] === bounds[j][1]
          ? ' (fixed)'
          : interval
            ? ` (95%: ${intervalText(interval)})`
            : '';
      return `${name} = ${withError(values[j], standardErrors[j])}${remark}`;
    }),
    `${rows} rows; ${total} ${Number(objective.toPrecision(7))}; ± is one standard error`,
  ];
}
