// Reference values of the chapter's algorithms.
export const MESSAGE = 'ifsf jt tpnf tbnqmf ufyu';
export const TOP_SCORE = -35.784429;

export const RIDGE = [
  { lambda: 0, coefficients: [-350.73719181, 7.7172876408], objective: 1492934.83949 },
  { lambda: 1, coefficients: [-340.565481, 7.5645374974], objective: 1612442.19764 },
  { lambda: 100, coefficients: [-87.95611176, 3.7710596959], objective: 4580793.03879 },
  { lambda: 10_000, coefficients: [-1.1338768, 2.4666887111], objective: 5660223.94421 },
];

/** SciPy 1.10.1's objective evaluations. */
export const SCIPY_EVALUATIONS = {
  'nelder-mead': { ridge: 221, rosenbrock: 159 },
  'newton-cg': { ridge: 4, rosenbrock: 106 },
  'newton-cg-hessian': { ridge: 4, rosenbrock: 105 },
  bfgs: { ridge: 7, rosenbrock: 39 },
};

/** With the Wikipedia lexicon. */
export const CHAINS = [
  {
    steps: 20_000,
    seeds: 10_000,
    rule: 'cipher',
    mean: -78.2,
    sd: 13.0,
    acceptance: 0.478,
    reached: 0.003,
  },
  {
    steps: 20_000,
    seeds: 10_000,
    rule: 'text',
    mean: -75.3,
    sd: 13.7,
    acceptance: 0.339,
    reached: 0.009,
  },
  {
    steps: 250_000,
    seeds: 2_000,
    rule: 'cipher',
    mean: -68.3,
    sd: 16.8,
    acceptance: 0.423,
    reached: 0.048,
  },
  {
    steps: 250_000,
    seeds: 2_000,
    rule: 'text',
    mean: -67.3,
    sd: 15.9,
    acceptance: 0.256,
    reached: 0.03,
  },
] as const;
