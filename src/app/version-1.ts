import type { Settings } from '../state/settings/setting-table';

type LinkSettings = Omit<Settings, 'theme' | 'table-text' | 'models'>;

/**
 * What a version 1 link means by the settings that it leaves out. No value here may change, so
 * none is imported. A new setting is added with the value that does what version 1 did.
 */
export const VERSION_1_DEFAULTS: Readonly<LinkSettings> = Object.freeze({
  text: 'ifsf jt tpnf tbnqmf ufyu',
  plain: '',
  enciphered: null,
  sealed: null,
  title: '',
  hint: '',
  covered: false,
  guess: [],
  'guess-key': null,
  hints: 0,
  clue: [],
  // The book's score ignores it, so the run is the same, and a foreign message gets a right answer.
  language: 'auto',
  cipher: 'auto',
  key: '',
  reading: null,
  'race-as-pasted': true,
  symbols: null,
  spacing: null,
  digits: null,
  score: 'chapter',
  seed: 4,
  steps: 250_000,
  rules: ['cipher', 'text'],
  temperature: null,
  pace: 'watch',

  data: 'chapter',
  penalty: 'ridge',
  lambda: 1,
  y: null,
  x: null,
  degree: null,
  standardize: null,
  'penalize-intercept': null,
  auto: false,
  as: [],
  missing: null,
  pool: null,
  na: [],
  omit: [],
  noise: null,
  sample: null,

  problem: 'ridge',
  formula: 'sin(x) * cos(y) + (x^2 + y^2) / 10',
  start: null,
  window: null,
  methods: ['nelder-mead', 'newton-cg', 'newton-cg-hessian', 'bfgs', 'gradient-descent'],
  tolerance: null,
  iterations: 1_000,
  'step-size': null,
  momentum: 0.9,
  beta: 0.9,
  'learning-rate': 0.1,
  focus: null,
  iteration: null,
  measure: 'objective',
  by: 'iterations',
} satisfies LinkSettings);
