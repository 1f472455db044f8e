import { range } from '../../core/arrays';
import type { Fit } from '../../core/model/validation/fit';

const raised = (power: number): string =>
  String(power).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]);

/** The terms as the screen writes them, intercept first: x², where files have x^2. A column's own name is left alone. */
export const termLabels = ({ sample }: Fit): string[] => [
  'Intercept',
  ...sample.predictors.flatMap(({ name, degree }) =>
    range(degree).map((k) => (k === 0 ? name : name + raised(k + 1))),
  ),
];
