// Samples of what each release has written. Add to them, and never change them: every later
// release must still open these.
export const LINKS_V1 = [
  [
    '#/decode?text=ifsf%20jt&seed=4&steps=250000',
    'decode',
    { text: 'ifsf jt', seed: 4, steps: 250_000 },
  ],
  [
    '#/decode?text=Uryyb%2B%0A%F0%9F%91%8D&plain=Hello%2B%0A%F0%9F%91%8D&clue=U%3Dh&clue=hello&symbols=letters&spacing=words&seed=9&steps=500&rules=cipher,text,corrected,word&temperature=2.5&pace=flat-out',
    'decode',
    {
      text: 'Uryyb+\n👍',
      plain: 'Hello+\n👍',
      clue: ['U=h', 'hello'],
      symbols: 'letters',
      spacing: 'words',
      seed: 9,
      steps: 500,
      rules: ['cipher', 'text', 'corrected', 'word'],
      temperature: 2.5,
      pace: 'flat-out',
    },
  ],
  ['#/decode?text=Phhw&covered=1', 'decode', { text: 'Phhw', covered: true }],
  ['#/ridge?lambda=1', 'ridge', { lambda: 1, data: 'chapter', degree: null }],
  [
    '#/ridge?data=penguins&lambda=1e%2B21&y=Body%20Mass%20%28g%29&x=Species&x=Sex&degree=2&standardize=0&penalize-intercept=1',
    'ridge',
    {
      data: 'penguins',
      lambda: 1e21,
      y: 'Body Mass (g)',
      x: ['Species', 'Sex'],
      degree: 2,
      standardize: false,
      'penalize-intercept': true,
    },
  ],
  [
    '#/optimizers?problem=ridge&lambda=1',
    'optimizers',
    { problem: 'ridge', lambda: 1, iterations: 1_000, momentum: 0.9 },
  ],
  ['#/optimizers?problem=rosenbrock', 'optimizers', { problem: 'rosenbrock', start: null }],
  [
    '#/optimizers?problem=formula&formula=x%5E2%20%2B%20y%5E4&start=-1.5,2&window=-3,3,-2,4&methods=nelder-mead,bfgs&tolerance=1e-8&iterations=50&step-size=0.1&momentum=0&measure=position&by=evaluations',
    'optimizers',
    {
      formula: 'x^2 + y^4',
      start: [-1.5, 2],
      window: [
        [-3, 3],
        [-2, 4],
      ],
      methods: ['nelder-mead', 'bfgs'],
      tolerance: 1e-8,
      iterations: 50,
      'step-size': 0.1,
      momentum: 0,
      measure: 'position',
      by: 'evaluations',
    },
  ],
] as const;

/** Under "ridgewalk.settings" in localStorage. */
export const SETTINGS_V1 =
  '{"version":1,"link":"#/ridge?data=own&lambda=0","settings":{"text":["Uryyb jbeyq"],"plain":[""],"clue":["U=h"],"symbols":[],"seed":["9"],"steps":["100"],"rules":["cipher,word"],"data":["own"],"lambda":["0"],"x":["a"],"theme":["dark"]}}';

/** In the store "files" of the database "ridgewalk", where `blob` is a Blob of this text. */
export const FILES_V1 = {
  tableFile: {
    version: 1,
    name: 'mine.csv',
    blob: 'a;y\n1;1,500\n2;2,000\n3;2,500',
    overrides: { decimal: 'comma' },
  },
  lexiconFile: { version: 1, name: 'words.csv', blob: 'hello,3\nworld,1', overrides: {} },
};
