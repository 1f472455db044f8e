import type { CommonCurve } from '../curve/common-curves';
import type { ModelChoice } from '../terms/model-choice';

export interface Example {
  name: string;
  /** What it is and who made it. */
  about: string;
  /** Where the slider starts, if not at 0. */
  lambda?: number;
  /** The formula that is first fitted to it, if not a straight line. */
  curve?: CommonCurve;
  /** Predictors that are left out mean every other numeric column. */
  choice: Partial<ModelChoice>;
}

/** All but the chapter's and the decay are in public/data under their id. */
export const EXAMPLES = {
  curve: {
    name: 'Noisy curve',
    about: '18 simulated points. A polynomial of degree 12 chases their noise until λ tames it.',
    lambda: 1e-6,
    curve: 'Wave',
    choice: { response: 'y', degree: 12 },
  },
  decay: {
    name: 'Decay',
    about: '41 simulated readings that fall toward a level background.',
    curve: 'Exponential decay',
    choice: { response: 'y' },
  },
  chapter: {
    name: 'Heights and weights',
    about:
      '10,000 simulated people, with the same means and covariances as the data in Machine Learning for Hackers.',
    lambda: 1,
    choice: { response: 'Weight', predictors: ['Height'], penalizeIntercept: true },
  },
  diabetes: {
    name: 'Diabetes',
    about: '442 patients (Efron, Hastie, Johnstone and Tibshirani, 2004), from scikit-learn.',
    choice: { response: 'progression', standardize: true },
  },
  longley: {
    name: 'Longley',
    about:
      '16 years of the US economy, in nearly collinear columns (Longley, 1967), from statsmodels.',
    choice: { response: 'TOTEMP', standardize: true },
  },
  penguins: {
    name: 'Penguins',
    about:
      '344 penguins at Palmer Station (Gorman, Williams and Fraser, 2014), from vega-datasets.',
    choice: {
      response: 'Body Mass (g)',
      predictors: ['Species', 'Beak Length (mm)', 'Beak Depth (mm)', 'Flipper Length (mm)'],
      standardize: true,
    },
  },
} satisfies Record<string, Example>;

export type ExampleId = keyof typeof EXAMPLES;
export const EXAMPLE_IDS = Object.keys(EXAMPLES) as ExampleId[];
