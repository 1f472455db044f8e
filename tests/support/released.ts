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

/** Where each rule stood at the end, in the first release: its text, its score and the step of its best. */
export const RUNS_V1 = [
  {
    link: '#/decode?text=ifsf%20jt%20tpnf%20tbnqmf%20ufyu&seed=4&steps=250000&rules=cipher,text,corrected,word',
    ends: {
      cipher: ['were at time tumble neon', -44.48828125, 158675],
      text: ['were is some sample text', -38.017578125, 203327],
      corrected: ['gaza it tena tundra says', -55.072265625, 107069],
      word: ['here us some sample text', -40.830078125, 67320],
    },
  },
  {
    link: '#/decode?text=Epo%E2%80%99u%20ufmm%20%5Bp%C3%AB%20bcpvu%20uif%20dbgf%CC%81%20po%205ui%20Tusffu%2C%20ju%20jt%20ejggj-%0Advmu.&seed=9&steps=20000&rules=cipher,text,corrected,word&temperature=2.5',
    ends: {
      cipher: [
        'Won’t tarr [oë shout tea bslá on 5te Ftqaat, it if willi-\nburt.',
        -185.4603536532343,
        3898,
      ],
      text: [
        'Man’s sepp [aë grads she oglé an 5sh Fstees, is if milli-\nodps.',
        -181.67519740323428,
        14257,
      ],
      corrected: [
        'Mpr’n ntyy [pë aspen not halt́ pr 5no Fndttn, in if milli-\nheyn.',
        -211.78721016735147,
        5539,
      ],
      word: [
        'Wmy’t tell [më ojmit the goné my 5th Street, at as wanna-\ngilt.',
        -161.4388692782343,
        2581,
      ],
    },
  },
  {
    link: '#/decode?text=9-6-19-6%2010-20%2020-16-14-6&seed=1&steps=20000&rules=cipher,text,corrected,word',
    ends: {
      cipher: ['were is same', -17.85546875, 12851],
      text: ['knin or ryan', -36.291015625, 342],
      corrected: ['here it take', -17.900390625, 18920],
      word: ['here of fine', -19.08203125, 1161],
    },
  },
];

export const LINKS_V2 = [
  [
    '#/decode?v=2&text=ifsf%20jt&score=context&seed=4&steps=250000&rules=cipher,text',
    'decode',
    {
      text: 'ifsf jt',
      score: 'context',
      seed: 4,
      steps: 250_000,
      rules: ['cipher', 'text'],
      temperature: null,
    },
  ],
  [
    '#/decode?v=2&text=Uryyb&clue=U%3Dh&score=chapter&seed=9&steps=500&rules=word&temperature=2.5&pace=slow',
    'decode',
    {
      text: 'Uryyb',
      clue: ['U=h'],
      score: 'chapter',
      seed: 9,
      steps: 500,
      rules: ['word'],
      temperature: 2.5,
      pace: 'slow',
    },
  ],
  ['#/ridge?v=2&data=diabetes&lambda=100', 'ridge', { data: 'diabetes', lambda: 100 }],
  [
    '#/optimizers?v=2&problem=himmelblau&methods=nelder-mead,bfgs&iterations=1000&momentum=0.9',
    'optimizers',
    { problem: 'himmelblau', methods: ['nelder-mead', 'bfgs'], iterations: 1_000, momentum: 0.9 },
  ],
  [
    '#/decode?v=2&text=...%20---%20...&reading=morse&language=es',
    'decode',
    { reading: 'morse', language: 'es' },
  ],
  ['#/ridge?v=2&data=diabetes&penalty=lasso&lambda=100', 'ridge', { penalty: 'lasso' }],
  [
    '#/optimizers?v=2&methods=adam,l-bfgs&learning-rate=0.5',
    'optimizers',
    { methods: ['adam', 'l-bfgs'], 'learning-rate': 0.5 },
  ],
] as const;

/** In localStorage, by key. The files are those of `FILES_V2`. */
export const SETTINGS_V2 = {
  'ridgewalk.saved.message':
    '{"version":2,"settings":{"text":["Uryyb jbeyq"],"plain":[""],"covered":["0"],"clue":["U=h"],"symbols":[],"spacing":["words"]}}',
  'ridgewalk.earlier.message':
    '[{"version":2,"settings":{"text":["Phhw ph"],"plain":["Meet me"],"covered":["0"],"clue":[""],"symbols":[],"spacing":[]}}]',
  'ridgewalk.saved.table':
    '{"version":2,"settings":{"data":["own"],"y":["y"],"x":["a"],"degree":[],"standardize":[],"penalize-intercept":[]},"file":"17-42"}',
  'ridgewalk.saved.lambda': '{"version":2,"settings":{"lambda":["0"]}}',
  'ridgewalk.saved.theme': '{"version":2,"settings":{"theme":["dark"]}}',
};

/** Stored as `FILES_V1` are. */
export const FILES_V2 = {
  '17-42': {
    version: 2,
    name: 'mine.csv',
    blob: 'a;y\n1;1,500\n2;2,000\n3;2,500',
    overrides: { decimal: 'comma' },
  },
};
