/** Apart from the problems themselves, so that the page can list them without loading them. */
export const PROBLEMS = {
  rosenbrock: {
    name: 'Rosenbrock',
    summary: 'A curved valley with steep walls and an almost level floor.',
  },
  himmelblau: {
    name: 'Himmelblau',
    summary: 'Four equal minima: the start decides which a method finds.',
  },
  beale: { name: 'Beale', summary: 'One valley holds the minimum, and others run off for ever.' },
  ridge: { name: 'The book’s ridge', summary: 'A bowl, but a very long and narrow one.' },
  absolute: {
    name: 'Absolute error',
    summary: 'A line fitted by absolute error: all flat facets and creases.',
  },
  formula: {
    name: 'Your own',
    summary: 'Any function of up to ten variables, differentiated for you.',
  },
  fit: {
    name: 'Fit a formula',
    summary: 'Type a formula for your table. It needs no starting values.',
  },
};

export type ProblemId = keyof typeof PROBLEMS;
export const PROBLEM_IDS = Object.keys(PROBLEMS) as ProblemId[];
