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
  [
    '#/decode?v=2&text=Phhw%20dw%20qrrq%21&covered=1&language=auto&score=context&seed=4&steps=250000&rules=cipher,text',
    'decode',
    { text: 'Phhw dw qrrq!', covered: true, sealed: null },
  ],
  [
    '#/decode?v=2&text=Kgw%20sfa%20cjzqi%20dalsjx&plain=Mix%20the%20flask%20gently&enciphered=substitution,words,zebra&title=Week%203&hint=In%20the%20lab',
    'decode',
    {
      enciphered: { cipher: 'substitution', layout: 'words', key: 'zebra' },
      title: 'Week 3',
      hint: 'In the lab',
    },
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

/**
 * All that 3a407bb stored in one visit, in which a message, a lexicon, a table and a formula each
 * replaced an earlier one. `history` has an entry for each view, with the link that Copy link gave
 * there. `files` are stored as `FILES_V1` are.
 */
export const VISIT_V2 = {
  localStorage: {
    'ridgewalk.earlier.formula': '[{"version":2,"settings":{"formula":["x^2 + 3y^4 + xy"]}}]',
    'ridgewalk.earlier.lexicon': '[{"version":2,"settings":{},"file":"1619464673-3155217423"}]',
    'ridgewalk.earlier.message':
      '[{"version":2,"settings":{"text":["Phhw ph dw wkh eulgjh"],"plain":[""],"covered":["0"],"clue":[""],"language":["auto"],"reading":[],"race-as-pasted":["0"],"symbols":[],"spacing":[]}}]',
    'ridgewalk.earlier.table':
      '[{"version":2,"settings":{"data":["own"],"y":[],"x":[],"degree":[],"standardize":[],"penalize-intercept":[]},"file":"2467856559-3204085894"}]',
    'ridgewalk.saved.formula': '{"version":2,"settings":{"formula":["(1-a)^2 + cos(b) * 100"]}}',
    'ridgewalk.saved.lambda': '{"version":2,"settings":{"lambda":["0.019"]}}',
    'ridgewalk.saved.lexicon': '{"version":2,"settings":{},"file":"376458848-215707599"}',
    'ridgewalk.saved.message':
      '{"version":2,"settings":{"text":["Uryyb jbeyq"],"plain":[""],"covered":["0"],"clue":["U=h"],"language":["auto"],"reading":[],"race-as-pasted":["0"],"symbols":[],"spacing":[]}}',
    'ridgewalk.saved.penalty': '{"version":2,"settings":{"penalty":["lasso"]}}',
    'ridgewalk.saved.problem':
      '{"version":2,"settings":{"problem":["formula"],"start":[],"window":[],"step-size":[]}}',
    'ridgewalk.saved.score': '{"version":2,"settings":{"score":["chapter"]}}',
    'ridgewalk.saved.seed': '{"version":2,"settings":{"seed":["77"]}}',
    'ridgewalk.saved.table':
      '{"version":2,"settings":{"data":["own"],"y":[],"x":[],"degree":[],"standardize":["1"],"penalize-intercept":[]},"file":"3943921303-3166587455"}',
  },
  sessionStorage: {
    'ridgewalk.address':
      '"#/optimizers?v=2&problem=formula&formula=%281-a%29%5E2%20%2B%20cos%28b%29%20*%20100&methods=nelder-mead,newton-cg,newton-cg-hessian,bfgs,gradient-descent,adam,l-bfgs&iterations=1000&momentum=0.9&learning-rate=0.1"',
    'ridgewalk.saved.by': '{"version":2,"settings":{"by":["iterations"]}}',
    'ridgewalk.saved.formula': '{"version":2,"settings":{"formula":["(1-a)^2 + cos(b) * 100"]}}',
    'ridgewalk.saved.iterations': '{"version":2,"settings":{"iterations":["1000"]}}',
    'ridgewalk.saved.lambda': '{"version":2,"settings":{"lambda":["0.019"]}}',
    'ridgewalk.saved.learning-rate': '{"version":2,"settings":{"learning-rate":["0.1"]}}',
    'ridgewalk.saved.lexicon': '{"version":2,"settings":{},"file":"376458848-215707599"}',
    'ridgewalk.saved.measure': '{"version":2,"settings":{"measure":["objective"]}}',
    'ridgewalk.saved.message':
      '{"version":2,"settings":{"text":["Uryyb jbeyq"],"plain":[""],"covered":["0"],"clue":["U=h"],"language":["auto"],"reading":[],"race-as-pasted":["0"],"symbols":[],"spacing":[]}}',
    'ridgewalk.saved.methods':
      '{"version":2,"settings":{"methods":["nelder-mead,newton-cg,newton-cg-hessian,bfgs,gradient-descent,adam,l-bfgs"]}}',
    'ridgewalk.saved.momentum': '{"version":2,"settings":{"momentum":["0.9"]}}',
    'ridgewalk.saved.pace': '{"version":2,"settings":{"pace":["watch"]}}',
    'ridgewalk.saved.penalty': '{"version":2,"settings":{"penalty":["lasso"]}}',
    'ridgewalk.saved.problem':
      '{"version":2,"settings":{"problem":["formula"],"start":[],"window":[],"step-size":[]}}',
    'ridgewalk.saved.rules': '{"version":2,"settings":{"rules":["cipher,text"]}}',
    'ridgewalk.saved.score': '{"version":2,"settings":{"score":["chapter"]}}',
    'ridgewalk.saved.seed': '{"version":2,"settings":{"seed":["77"]}}',
    'ridgewalk.saved.steps': '{"version":2,"settings":{"steps":["250000"]}}',
    'ridgewalk.saved.table':
      '{"version":2,"settings":{"data":["own"],"y":[],"x":[],"degree":[],"standardize":["1"],"penalize-intercept":[]},"file":"3943921303-3166587455"}',
    'ridgewalk.saved.table-text': '{"version":2,"settings":{"table-text":[""]}}',
    'ridgewalk.saved.temperature': '{"version":2,"settings":{"temperature":[]}}',
    'ridgewalk.saved.theme': '{"version":2,"settings":{"theme":["system"]}}',
    'ridgewalk.saved.tolerance': '{"version":2,"settings":{"tolerance":[]}}',
  },
  files: {
    '1619464673-3155217423': {
      version: 2,
      name: 'old-words.csv',
      blob: 'old,2\nwords,1',
      overrides: {},
    },
    '2467856559-3204085894': {
      version: 2,
      name: 'first.csv',
      blob: 'a,y\n1,2\n2,4',
      overrides: {},
    },
    '376458848-215707599': {
      version: 2,
      name: 'words.csv',
      blob: 'hello,3\nworld,1',
      overrides: {},
    },
    '3943921303-3166587455': {
      version: 2,
      name: 'mine.csv',
      blob: 'a;b;y\n1;4;1,5\n2;1;2,0\n3;5;2,5\n4;2;3,5\n5;7;3,0\n6;3;4,5',
      overrides: {},
    },
  },
  history: [
    {
      hash: '#/decode?v=2&text=Uryyb%20jbeyq&clue=U%3Dh&language=auto&score=chapter&seed=77&steps=250000&rules=cipher,text',
      state: {
        version: 1,
        own: ['message', 'lexicon', 'score', 'seed'],
        files: { table: null, lexicon: '376458848-215707599' },
      },
    },
    {
      hash: '#/ridge?v=2&data=own&penalty=lasso&lambda=0.019&standardize=1',
      state: {
        version: 1,
        own: ['message', 'table', 'lexicon', 'score', 'seed', 'penalty', 'lambda'],
        files: { table: '3943921303-3166587455', lexicon: '376458848-215707599' },
      },
    },
    {
      hash: '#/optimizers?v=2&problem=formula&formula=%281-a%29%5E2%20%2B%20cos%28b%29%20*%20100&methods=nelder-mead,newton-cg,newton-cg-hessian,bfgs,gradient-descent,adam,l-bfgs&iterations=1000&momentum=0.9&learning-rate=0.1',
      state: {
        version: 1,
        own: [
          'message',
          'table',
          'lexicon',
          'formula',
          'problem',
          'score',
          'seed',
          'penalty',
          'lambda',
        ],
        files: { table: '3943921303-3166587455', lexicon: '376458848-215707599' },
      },
    },
  ],
};

/**
 * Chains under the book's score in 3a407bb. `ends` is each rule's last text and score on the page,
 * and `bests` its best text, score and step from `race --json`.
 */
export const CHAPTER_RUNS_V2 = [
  {
    link: '#/decode?v=2&text=ifsf%20jt%20tpnf%20tbnqmf%20ufyu&score=chapter&seed=7&steps=50000&rules=cipher,text,corrected,word&pace=flat-out',
    ends: {
      cipher: ['glpl he evil esiyxl alba', -101.8509786532343],
      text: ['mana or rica rtcepa says', -73.91474713911715],
      corrected: ['neue as some simple text', -46.62890625],
      word: ['were up pale police test', -42.05859375],
    },
    bests: {
      cipher: ['zlql be evil ekidwl alma', -100.9779317782343, 32784],
      text: ['mana or rica reclza says', -73.91474713911715, 47877],
      corrected: ['neve as some simple text', -46.083984375, 9967],
      word: ['were as some simple text', -37.14453125, 34252],
    },
  },
  {
    link: '#/decode?v=2&text=Eqt%20vhnty%20bthctz%20h%20eyhm%20da%20khyr%20ydbbz%20vm%20eqt%20kfuxdk%20tctym%20rdyufuw.&score=chapter&seed=9&steps=20000&rules=cipher,text,corrected,word&temperature=2.5&pace=flat-out',
    ends: {
      cipher: [
        'But oavtl gtaqty a blah em walk leggy oh but wnfrew tqtlh kelfnfz.',
        -245.71045444558575,
      ],
      text: [
        'Put baktr ctagto a pray if lars ricco by put lewmil tgtry sirwewj.',
        -251.71045444558575,
      ],
      corrected: [
        'Yup dahpe cpaipk a year so baez escck dr yup bgwlsb piper zsewgwt.',
        -255.62061069558575,
      ],
      word: ['The baker leaves a tray of warm rolls by the window every morning.', -103.31640625],
    },
    bests: {
      cipher: [
        'But wants rtajty a bsae of dash sorry we but dgizod tjtse hosigik.',
        -232.14209507058575,
        5634,
      ],
      text: [
        'But mawtr ztakto a bray in care rizzo my but cshgic tktry eirhshd.',
        -240.11475132058575,
        5556,
      ],
      corrected: [
        'Yup maqpe npaipj a year to baez etnnj mr yup bvfltb piper ztefvfd.',
        -252.22803257058575,
        15705,
      ],
      word: [
        'The baker leaves a tray of warm rolls by the window every morning.',
        -103.31640625,
        9648,
      ],
    },
  },
];

/**
 * The same under the score in context: with spaces, without, under Morse and in Spanish. A
 * correction of that score may change these paths, and no other change may.
 */
export const CONTEXT_RUNS_V2 = [
  {
    link: '#/decode?v=2&text=Eqt%20vhnty%20bthctz%20h%20eyhm%20da%20khyr%20ydbbz%20vm%20eqt%20kfuxdk%20tctym%20rdyufuw.&score=context&seed=4&steps=20000&rules=cipher,text,corrected,word&pace=flat-out',
    ends: {
      cipher: [
        'The baker leaves a tray of warm rolls by the window every morning.',
        -94.2177734375,
      ],
      text: ['The baker leaves a tray of warm rolls by the window every morning.', -94.2177734375],
      corrected: [
        'The baker leaves a tray of warm rolls by the window every morning.',
        -94.2177734375,
      ],
      word: ['The baker leaves a tray of warm rolls by the window every morning.', -94.2177734375],
    },
    bests: {
      cipher: [
        'The baker leaves a tray of warm rolls by the window every morning.',
        -94.2177734375,
        4635,
      ],
      text: [
        'The baker leaves a tray of warm rolls by the window every morning.',
        -94.2177734375,
        7908,
      ],
      corrected: [
        'The baker leaves a tray of warm rolls by the window every morning.',
        -94.2177734375,
        5337,
      ],
      word: [
        'The baker leaves a tray of warm rolls by the window every morning.',
        -94.2177734375,
        766,
      ],
    },
  },
  {
    link: '#/decode?v=2&text=eqtvhntybthctzheyhmdakhyrydbbzvmeqtkfuxdktctymrdyufuw&score=context&seed=4&steps=20000&rules=cipher,text&pace=flat-out',
    ends: {
      cipher: ['the caker leaves a tray of war brollscy the window every borning', -112.8505859375],
      text: ['the pacer leaves a tray onward rolls pythewifkow every dorf if m', -133.212890625],
    },
    bests: {
      cipher: [
        'the caker leaves a tray of war brollscy the window every borning',
        -112.8505859375,
        19727,
      ],
      text: [
        'the pacer leaves a tray onward rolls pythewifkow every dorf if m',
        -133.212890625,
        19893,
      ],
    },
  },
  {
    link: '#/decode?v=2&text=...%20...-%20-.--%20--.-%20...-%20%2F%20--.%20-.-.%20...-%20%2F%20....%20-..%20-.--%20--.%20%2F%20.-.%20.-%20--%20...-%20---%20%2F%20--.%20-.-.%20...-%20%2F%20-..%20...%20--%20%2F%20....%20---%20.---%20--%20-..-%20...-%20%2F%20....%20...-%20-%20-..%20---%20...-%20%2F%20-.%20.---%20--%20.-%20.---%20-..-%20-.-.%20--.&score=context&seed=4&steps=20000&rules=cipher,text&pace=flat-out',
    ends: {
      cipher: ['leave the boat under the old bridge before midnight', -58.5263671875],
      text: ['leave the boat under the old bridge before midnight', -58.5263671875],
    },
    bests: {
      cipher: ['leave the boat under the old bridge before midnight', -58.5263671875, 12979],
      text: ['leave the boat under the old bridge before midnight', -58.5263671875, 4873],
    },
  },
  {
    link: '#/decode?v=2&text=pa%20vsgpuyu%20egunuju%20sy%20myu%20easyqu%20hsghu%20qs%20du%20oduzu%20qmguyes%20etqt%20sd%20isguyt&score=context&seed=4&steps=20000&rules=cipher,text&language=es&pace=flat-out',
    ends: {
      cipher: [
        'mi hermana trabaja en una tienda cerca de la plaza durante todo el verano',
        -85.13671875,
      ],
      text: [
        'mi hermana trabaja en una tienda cerca de la plaza durante todo el verano',
        -85.13671875,
      ],
    },
    bests: {
      cipher: [
        'mi hermana trabaja en una tienda cerca de la plaza durante todo el verano',
        -85.13671875,
        11118,
      ],
      text: [
        'mi hermana trabaja en una tienda cerca de la plaza durante todo el verano',
        -85.13671875,
        7966,
      ],
    },
  },
];

/** Each method's objective, evaluations and reason for stopping, on the page of 3a407bb. */
export const OPTIMIZER_RUNS_V2 = [
  {
    link: '#/optimizers?v=2&problem=rosenbrock&methods=nelder-mead,newton-cg,newton-cg-hessian,bfgs,gradient-descent,adam,l-bfgs&iterations=1000&momentum=0.9&learning-rate=0.1',
    ends: {
      'nelder-mead': [8.177660966326614e-10, 159, 'converged'],
      'newton-cg': [9.06506747933058e-20, 26, 'converged'],
      'newton-cg-hessian': [8.849779941091591e-20, 26, 'converged'],
      bfgs: [4.976564340871899e-14, 39, 'converged'],
      'gradient-descent': [0.021025947648826118, 1001, 'out-of-budget'],
      adam: [0.000012426607047933828, 1001, 'out-of-budget'],
      'l-bfgs': [1.2911626162824226e-15, 43, 'converged'],
    },
  },
  {
    link: '#/optimizers?v=2&problem=himmelblau&start=-1,2&tolerance=1e-6&step-size=0.005&methods=nelder-mead,newton-cg,newton-cg-hessian,bfgs,gradient-descent,adam,l-bfgs&iterations=1000&momentum=0.9&learning-rate=0.1',
    ends: {
      'nelder-mead': [2.410324511858766e-12, 114, 'converged'],
      'newton-cg': [9.003402159145855e-15, 10, 'converged'],
      'newton-cg-hessian': [9.004824793816077e-15, 10, 'converged'],
      bfgs: [4.316653226114288e-15, 11, 'converged'],
      'gradient-descent': [5.981316825264059e-15, 331, 'converged'],
      adam: [6.798905567752365e-15, 342, 'converged'],
      'l-bfgs': [1.077175249948335e-18, 12, 'converged'],
    },
  },
  {
    link: '#/optimizers?v=2&problem=beale&methods=nelder-mead,newton-cg,newton-cg-hessian,bfgs,gradient-descent,adam,l-bfgs&iterations=1000&momentum=0.9&learning-rate=0.1',
    ends: {
      'nelder-mead': [2.7926714078784645e-10, 100, 'converged'],
      'newton-cg': [1.0841733980493598e-19, 14, 'converged'],
      'newton-cg-hessian': [1.0740074042918736e-19, 14, 'converged'],
      bfgs: [1.123020087030361e-13, 16, 'converged'],
      'gradient-descent': [1.4219559082954072e-8, 1001, 'out-of-budget'],
      adam: [1.8026995990109607e-10, 622, 'converged'],
      'l-bfgs': [6.014235176686699e-23, 17, 'converged'],
    },
  },
  {
    link: '#/optimizers?v=2&problem=ridge&data=chapter&lambda=1&methods=nelder-mead,newton-cg,newton-cg-hessian,bfgs,gradient-descent,adam,l-bfgs&iterations=1000&momentum=0.9&learning-rate=0.1',
    ends: {
      'nelder-mead': [1612442.1976360271, 221, 'converged'],
      'newton-cg': [1612442.1976360134, 5, 'converged'],
      'newton-cg-hessian': [1612442.1976360132, 3, 'converged'],
      bfgs: [1612442.1976360134, 7, 'converged'],
      'gradient-descent': [5559642.773412554, 1001, 'out-of-budget'],
      adam: [5532688.999810321, 1001, 'out-of-budget'],
      'l-bfgs': [1612442.1976360132, 17, 'converged'],
    },
  },
  {
    link: '#/optimizers?v=2&problem=formula&formula=x%5E2%20%2B%203y%5E4%20%2B%20xy&start=-1.5,2&methods=nelder-mead,newton-cg,newton-cg-hessian,bfgs,gradient-descent,adam,l-bfgs&iterations=1000&momentum=0.9&learning-rate=0.1',
    ends: {
      'nelder-mead': [-0.005208331613447078, 85, 'converged'],
      'newton-cg': [-0.005208333333156387, 10, 'converged'],
      'newton-cg-hessian': [-0.005208333333156363, 10, 'converged'],
      bfgs: [-0.005208333331386785, 15, 'converged'],
      'gradient-descent': [-0.00520833322226048, 729, 'converged'],
      adam: [-0.005208333283523766, 745, 'converged'],
      'l-bfgs': [-0.00520833333084629, 14, 'converged'],
    },
  },
];

/** Ridge and the lasso on the examples in 3a407bb, where the link and the command gave the same coefficients. */
export const FITS_V2 = [
  {
    link: '#/ridge?v=2&data=curve&penalty=ridge&lambda=0.000001',
    args: [
      'fit',
      'public/data/curve.csv',
      '--y',
      'y',
      '--degree',
      '12',
      '--penalty',
      'ridge',
      '--lambda',
      '0.000001',
    ],
    json: {
      rows: 18,
      dropped: 0,
      intercept: -0.060945997594191476,
      coefficients: {
        x: 2.5556698165278835,
        'x^2': 2.9630144566893257,
        'x^3': 2.3282350979605955,
        'x^4': -17.510403074193714,
        'x^5': -31.692141103516825,
        'x^6': 41.62711508482428,
        'x^7': 67.52254022002458,
        'x^8': -36.145422211049436,
        'x^9': -62.96321887930724,
        'x^10': -8.693080523592002,
        'x^11': 23.452705817696376,
        'x^12': 18.643103581230516,
      },
      sse: 1.1063207952588585,
      objective: 1.1201886658607676,
      skipped: {},
      penalty: 'ridge',
      lambda: 0.000001,
    },
  },
  {
    link: '#/ridge?v=2&data=curve&penalty=lasso&lambda=0.01',
    args: [
      'fit',
      'public/data/curve.csv',
      '--y',
      'y',
      '--degree',
      '12',
      '--penalty',
      'lasso',
      '--lambda',
      '0.01',
    ],
    json: {
      rows: 18,
      dropped: 0,
      intercept: -0.012332606794475712,
      coefficients: {
        x: 2.813429203134956,
        'x^2': 0.9615045031090391,
        'x^3': -3.6401882423659044,
        'x^4': -2.0574416387606793,
        'x^5': 0,
        'x^6': 0,
        'x^7': 0,
        'x^8': 0,
        'x^9': 1.588248377925132,
        'x^10': 0,
        'x^11': 0,
        'x^12': 1.3964281134320276,
      },
      sse: 1.1648131870235237,
      objective: 1.289385587810801,
      skipped: {},
      penalty: 'lasso',
      lambda: 0.01,
    },
  },
  {
    link: '#/ridge?v=2&data=diabetes&penalty=ridge&lambda=100',
    args: [
      'fit',
      'public/data/diabetes.csv',
      '--y',
      'progression',
      '--standardize',
      '--penalty',
      'ridge',
      '--lambda',
      '100',
    ],
    json: {
      rows: 442,
      dropped: 0,
      intercept: -205.37990806924913,
      coefficients: {
        age: 0.033308599003618204,
        sex: -16.90008026057253,
        bmi: 4.843875116734406,
        bp: 0.965348473799207,
        tc: -0.059779120628076415,
        ldl: -0.12203732222334145,
        hdl: -0.694755981154598,
        tch: 4.439777165051176,
        ltg: 35.744457680010235,
        glu: 0.4119364628754515,
      },
      sse: 1294304.1074894916,
      objective: 1415076.5625374655,
      skipped: {},
      penalty: 'ridge',
      lambda: 100,
    },
  },
  {
    link: '#/ridge?v=2&data=diabetes&penalty=lasso&lambda=2000',
    args: [
      'fit',
      'public/data/diabetes.csv',
      '--y',
      'progression',
      '--standardize',
      '--penalty',
      'lasso',
      '--lambda',
      '2000',
    ],
    json: {
      rows: 442,
      dropped: 0,
      intercept: -226.98294481457637,
      coefficients: {
        age: 0,
        sex: -14.245864214489673,
        bmi: 5.567050559220359,
        bp: 0.936528127737969,
        tc: -0.0624834397493853,
        ldl: 0,
        hdl: -0.7666059899970062,
        tch: 0,
        ltg: 43.721466015684975,
        glu: 0.127284670328343,
      },
      sse: 1289716.1563134566,
      objective: 1451626.3445598935,
      skipped: {},
      penalty: 'lasso',
      lambda: 2000,
    },
  },
  {
    link: '#/ridge?v=2&data=longley&penalty=ridge&lambda=0.1',
    args: [
      'fit',
      'public/data/longley.csv',
      '--y',
      'TOTEMP',
      '--standardize',
      '--penalty',
      'ridge',
      '--lambda',
      '0.1',
    ],
    json: {
      rows: 16,
      dropped: 0,
      intercept: -952429.0733662416,
      coefficients: {
        GNPDEFL: 61.364027815382265,
        GNP: 0.011632472073602544,
        UNEMP: -1.1788101717701098,
        ARMED: -0.6574918742768835,
        POP: 0.007474159739539891,
        YEAR: 517.5733693728088,
      },
      sse: 1827125.6193439586,
      objective: 2696453.680841393,
      skipped: {},
      penalty: 'ridge',
      lambda: 0.1,
    },
  },
  {
    link: '#/ridge?v=2&data=longley&penalty=lasso&lambda=500',
    args: [
      'fit',
      'public/data/longley.csv',
      '--y',
      'TOTEMP',
      '--standardize',
      '--penalty',
      'lasso',
      '--lambda',
      '500',
    ],
    json: {
      rows: 16,
      dropped: 0,
      intercept: -1738253.1811455162,
      coefficients: {
        GNPDEFL: 0,
        GNP: 0,
        UNEMP: -1.3292240919223874,
        ARMED: -0.6283097379395483,
        POP: 0,
        YEAR: 925.7879847498431,
      },
      sse: 1414637.6856148762,
      objective: 4361492.861212036,
      skipped: {},
      penalty: 'lasso',
      lambda: 500,
    },
  },
  {
    link: '#/ridge?v=2&data=penguins&penalty=ridge&lambda=10',
    args: [
      'fit',
      'public/data/penguins.csv',
      '--y',
      'Body Mass (g)',
      '--x',
      'Species,Beak Length (mm),Beak Depth (mm),Flipper Length (mm)',
      '--standardize',
      '--penalty',
      'ridge',
      '--lambda',
      '10',
    ],
    json: {
      rows: 342,
      dropped: 2,
      intercept: -4195.637205067842,
      coefficients: {
        'Species=Chinstrap': -535.3165223520582,
        'Species=Gentoo': 735.7016409302282,
        'Beak Length (mm)': 43.40982450468148,
        'Beak Depth (mm)': 108.33272879207708,
        'Flipper Length (mm)': 22.2708783157607,
      },
      sse: 33865946.31998061,
      objective: 37563211.26843747,
      skipped: {},
      penalty: 'ridge',
      lambda: 10,
    },
  },
  {
    link: '#/ridge?v=2&data=penguins&penalty=lasso&lambda=5000',
    args: [
      'fit',
      'public/data/penguins.csv',
      '--y',
      'Body Mass (g)',
      '--x',
      'Species,Beak Length (mm),Beak Depth (mm),Flipper Length (mm)',
      '--standardize',
      '--penalty',
      'lasso',
      '--lambda',
      '5000',
    ],
    json: {
      rows: 342,
      dropped: 2,
      intercept: -4158.054119109393,
      coefficients: {
        'Species=Chinstrap': -493.27846979604107,
        'Species=Gentoo': 807.4868370809329,
        'Beak Length (mm)': 39.95624079168855,
        'Beak Depth (mm)': 116.11427695347889,
        'Flipper Length (mm)': 22.00442957796015,
      },
      sse: 33777524.46989829,
      objective: 40478259.81257181,
      skipped: {},
      penalty: 'lasso',
      lambda: 5000,
    },
  },
];

/** What commands of 3a407bb printed with `--json`, given `input` on standard input. */
export const COMMANDS_V2 = [
  {
    args: ['solve'],
    input: 'Eqt vhnty bthctz h eyhm da khyr ydbbz vm eqt kfuxdk tctym rdyufuw.',
    json: {
      plaintext: 'The baker leaves a tray of warm rolls by the window every morning.',
      alternatives: [
        'The bauer leaves a tray of warm rolls by the window every morning.',
        'The bazer leaves a tray of warm rolls by the window every morning.',
        'The baxer leaves a tray of warm rolls by the window every morning.',
        'The bacer leaves a tray of warm rolls by the window every morning.',
        'The baper leaves a tray of warm rolls by the window every morning.',
      ],
      key: {
        a: 'f',
        b: 'l',
        c: 'v',
        d: 'o',
        e: 't',
        f: 'i',
        h: 'a',
        k: 'w',
        m: 'y',
        n: 'k',
        q: 'h',
        r: 'm',
        t: 'e',
        u: 'n',
        v: 'b',
        w: 'g',
        x: 'd',
        y: 'r',
        z: 's',
      },
      ms: 1283.3,
      keyName: null,
      doubtful: ['n'],
      plausibility: 'good',
      language: 'en',
      otherLanguages: [],
    },
  },
  {
    args: [
      'solve',
      '--clue',
      'U=h',
      '--language',
      'en',
      '--symbols',
      'letters',
      '--spacing',
      'words',
    ],
    input: 'Uryyb, jbeyq!',
    json: {
      plaintext: 'Hello, world!',
      alternatives: [
        'Hello, would!',
        'Hello, could!',
        'Hello, goals!',
        'Hello, bowls!',
        'Hello, foils!',
      ],
      key: { b: 'o', e: 'r', j: 'w', q: 'd', r: 'e', u: 'h', y: 'l' },
      ms: 617.5,
      keyName: 'Caesar shift of 13',
      doubtful: [],
      plausibility: 'good',
      language: 'en',
      otherLanguages: [],
    },
  },
  {
    args: ['solve', '--reading', 'morse'],
    input: '-- . . - / -- . / .- - / - .... . / -... .-. .. -.. --. .',
    json: {
      plaintext: 'meet me at the bridge',
      alternatives: [
        'meet me at the police',
        'meet me at the source',
        'meet me at the course',
        'meet me at the fridge',
        'meet me at the jungle',
      ],
      key: {
        '.-': 'a',
        '-...': 'b',
        '-..': 'd',
        '.': 'e',
        '--.': 'g',
        '....': 'h',
        '..': 'i',
        '--': 'm',
        '.-.': 'r',
        '-': 't',
      },
      ms: 688.8,
      keyName: null,
      doubtful: [],
      plausibility: 'good',
      language: 'en',
      reading: 'Morse code',
      otherLanguages: [],
    },
  },
  {
    args: ['solve'],
    input: 'Dri givuuvm fmh nlitvm mzxs wvi Hxsfov eli wvn zogvm Yzsmslu rm wvi Hgzwg',
    json: {
      plaintext: 'Wir treffen uns morgen nach der Schule vor dem alten Bahnhof in der Stadt',
      alternatives: [
        'Wir treffen uns morgen nach der Schule vor dem alten Zahnhof in der Stadt',
        'Wir treffen uns morgen nach der Schule vor dem alten Jahnhof in der Stadt',
        'Wir treffen uns morgen nach der Schule vor dem alten Kahnhof in der Stadt',
        'Wir treffen uns morgen nach der Schule por dem alten Bahnhof in der Stadt',
        'Wir treffen uns morgen nach der Schule vor dem alten Pahnhof in der Stadt',
      ],
      key: {
        d: 'w',
        e: 'v',
        f: 'u',
        g: 't',
        h: 's',
        i: 'r',
        l: 'o',
        m: 'n',
        n: 'm',
        o: 'l',
        r: 'i',
        s: 'h',
        t: 'g',
        u: 'f',
        v: 'e',
        w: 'd',
        x: 'c',
        y: 'b',
        z: 'a',
      },
      ms: 4541.8,
      keyName: 'Atbash',
      doubtful: [],
      plausibility: 'good',
      language: 'de',
      otherLanguages: [],
    },
  },
  {
    args: ['solve'],
    input:
      'SCE OUDAG WKQG KT SCE IKQJDJB WPR SK APQQY EVEQY LKX TQKI SCE AEHHPQ UM SK SCE GDSACEJ LETKQE SCE TPIDHY APIE CKIE',
    json: {
      plaintext:
        'THE QUICK WORK OF THE MORNING WAS TO CARRY EVERY BOX FROM THE CELLAR UP TO THE KITCHEN BEFORE THE FAMILY CAME HOME',
      alternatives: [
        'THE QUICK WORK OF THE MORNING WAD TO CARRY EVERY BOX FROM THE CELLAR UP TO THE KITCHEN BEFORE THE FAMILY CAME HOME',
        'THE QUICK WORK OF THE MORNING WAS TO CARRY EVERY BOJ FROM THE CELLAR UP TO THE KITCHEN BEFORE THE FAMILY CAME HOME',
        'THE QUICK WORK OF THE MORNING WAZ TO CARRY EVERY BOX FROM THE CELLAR UP TO THE KITCHEN BEFORE THE FAMILY CAME HOME',
        'THE QUICK WORK OF THE MORNING WAS TO CARRY EDERY BOX FROM THE CELLAR UP TO THE KITCHEN BEFORE THE FAMILY CAME HOME',
        'THE QUICK WORK OF THE MORNING WAS TO CARRY EJERY BOX FROM THE CELLAR UP TO THE KITCHEN BEFORE THE FAMILY CAME HOME',
      ],
      key: {
        a: 'c',
        b: 'g',
        c: 'h',
        d: 'i',
        e: 'e',
        g: 'k',
        h: 'l',
        i: 'm',
        j: 'n',
        k: 'o',
        l: 'b',
        m: 'p',
        o: 'q',
        p: 'a',
        q: 'r',
        r: 's',
        s: 't',
        t: 'f',
        u: 'u',
        v: 'v',
        w: 'w',
        x: 'x',
        y: 'y',
      },
      ms: 1250.1,
      keyName: 'Keyword “PLANET” in the cipher alphabet',
      doubtful: [],
      plausibility: 'good',
      language: 'en',
      keyword: 'planet',
      otherLanguages: [],
    },
  },
  {
    args: ['solve'],
    input: 'TWVldCBtZSBhdCB0aGUgb2xkIGJyaWRnZSBiZWZvcmUgbWlkbmlnaHQ=',
    json: {
      plaintext: 'TWVldCBtZSBhdCB0aGUgb2xkIGJyaWRnZSBiZWZvcmUgbWlkbmlnaHQ=',
      alternatives: [],
      key: {},
      ms: 209.6,
      keyName: null,
      doubtful: [],
      plausibility: 'poor',
      language: 'en',
      looksLike: 'base64',
      otherLanguages: [],
    },
  },
  {
    args: ['race', '--steps', '5000', '--score', 'chapter'],
    input: 'ifsf jt tpnf tbnqmf ufyu',
    json: {
      chains: {
        cipher: { best: 'pete la acre akrwbe neon', logp: -82.91084088911715, step: 3681 },
        text: { best: 'maya or rica rzcvpa gang', logp: -78.69599713911715, step: 746 },
      },
      language: 'en',
    },
  },
  {
    args: ['fit', '--y', 'y'],
    input: 'x,group,y\n1,a,3\n2,b,10\n3,a,13\n4,b,24\n5,a,\n6,a,43\n7,b,50\n8,a,61\n',
    json: {
      rows: 7,
      dropped: 1,
      intercept: -8.075342465753424,
      coefficients: { x: 8.404109589041095 },
      sse: 32.61643835616438,
      objective: 32.61643835616438,
      skipped: { group: 'text' },
      penalty: 'ridge',
      lambda: 0,
    },
  },
  {
    args: [
      'fit',
      '--y',
      'y',
      '--x',
      'x,group',
      '--degree',
      '2',
      '--lambda',
      '0.5',
      '--penalize-intercept',
    ],
    input: 'x,group,y\n1,a,3\n2,b,10\n3,a,13\n4,b,24\n5,a,\n6,a,43\n7,b,50\n8,a,61\n',
    json: {
      rows: 7,
      dropped: 1,
      intercept: -0.4271881599652587,
      coefficients: {
        x: 3.589366846251126,
        'x^2': 0.5242145409891469,
        'group=b': 0.6997120429656967,
      },
      sse: 16.873313676023304,
      objective: 23.78853463054178,
      skipped: {},
      penalty: 'ridge',
      lambda: 0.5,
    },
  },
  {
    args: [
      'fit',
      'public/data/diabetes.csv',
      '--y',
      'progression',
      '--x',
      'bmi,bp,ltg',
      '--standardize',
      '--penalty',
      'lasso',
      '--lambda',
      'best',
    ],
    input: '',
    json: {
      rows: 442,
      dropped: 0,
      intercept: -334.8811744147388,
      coefficients: { bmi: 6.5000513511358315, bp: 0.9029634208077313, ltg: 49.577137835797934 },
      sse: 1362708.6937057686,
      objective: 1362708.6937057686,
      skipped: {},
      penalty: 'lasso',
      lambda: 0,
    },
  },
  {
    args: [
      'fit',
      'public/data/curve.csv',
      '--y',
      'y',
      '--degree',
      '3',
      '--lambda',
      'best',
      '--predict',
      '-',
    ],
    input: 'x\n0\n0.5\n',
    json: {
      rows: 18,
      dropped: 0,
      intercept: 0.06253235919397114,
      coefficients: {
        x: 2.1209315516331086,
        'x^2': -0.16795258665590018,
        'x^3': -1.8010079853658603,
      },
      sse: 1.5398178210301576,
      objective: 1.9065707173535984,
      skipped: {},
      penalty: 'ridge',
      lambda: 0.0472,
      predictions: [0.06253235919397113, 0.8558839901758178],
    },
  },
];

/** In localStorage, since a new table's model has been automatic. The file is that of `FILES_V2`. */
export const AUTOMATIC_TABLE_V2 = {
  'ridgewalk.saved.table':
    '{"version":2,"settings":{"data":["own"],"models":[""],"penalty":["ridge"],"lambda":["0.5"],"y":[],"x":[],"degree":[],"standardize":[],"penalize-intercept":[],"auto":["1"],"as":["y=log"],"missing":["drop"],"pool":["0"],"na":["a=-99"],"omit":["3"]},"file":"17-42"}',
};

/** Covered links, each with the true text that it carries. */
export const SEALED_LINKS_V1 = [
  [
    '#/decode?v=2&text=Kgw%20sfa%20cjzqi%20dalsjx&sealed=1-7s1SREy6mdo0XbdB6AQ2Hqw3kqb5L-WPvy5iW0ralIQZrP9-AthK-eECxqgjqJCATj8B&title=Week%203&hint=In%20the%20lab&covered=1',
    'Mix the flask gently',
  ],
  [
    '#/decode?v=2&text=41%2046%20%2F%2032%2046%2013&sealed=1-7s1JXkOmndsvRqpLqx11G6c22rToZ7HB_H5sQ1C3n8EA6rd4H4wVuPZU1_lq_tLMUiBolzDgVN8DF6vpIV7H8INpLObzD4UT36_jrdGLEDYrrHsducQzsa9_AREs7jgSO8m_mzcuukJ8sqPrjwz-v0FpzDkJ7Y9eqSTIWApagFlpLGw1Jado_H7Ohg_1MVKgf6yQ9HbUprBgmwGXVjZ9mAn3-ApGnM4mvN2B-41ujZGBwf1lLyxgff8w4-z_5fTSG3ZSyUykazKa0t-1sf00y7Sslicd&covered=1',
    'Go now',
  ],
] as const;

/**
 * All that ec51bea stored in one visit. Saved data was cleared first, and `beforeClearing` is the
 * entry of the history that this left behind. The visitor then set a puzzle, gave a key, worked on
 * letters and on a key by hand, and opened a workbook and a CSV file. `files` are stored as
 * `FILES_V1` are, but each `blob` is given in Base64.
 */
export const VISIT_EC51BEA = {
  localStorage: {
    'ridgewalk.cleared': '{"version":1,"at":1798700694447}',
    'ridgewalk.earlier.message':
      '[{"version":2,"settings":{"text":["Kgw sfa cjzqi dalsjx"],"plain":[""],"enciphered":[],"sealed":["1-7s1SREy6mdo0XbdB6AQ2Hqw3kqb5L-WPvy5iW0ralIQZrP9-AthK-eECxqgjqJCATj8B"],"title":[""],"hint":[""],"covered":["1"],"guess":["S=t","K=m","G=o"],"guess-key":[],"hints":["1"],"clue":[""],"language":["auto"],"cipher":["auto"],"key":[""],"reading":[],"race-as-pasted":["0"],"symbols":[],"spacing":[]}},{"version":2,"settings":{"text":["Ifmmp uifsf"],"plain":[""],"enciphered":[],"sealed":[],"title":[""],"hint":[""],"covered":["0"],"guess":[""],"guess-key":[],"hints":["0"],"clue":[""],"language":["en"],"cipher":["substitution"],"key":["zebra"],"reading":["whole"],"race-as-pasted":["1"],"symbols":["letters"],"spacing":["words"]}},{"version":2,"settings":{"text":["LXFOP VEFRN HR"],"plain":["Attack at dawn"],"enciphered":["vigenere,groups,lemon"],"sealed":[],"title":["Week 4"],"hint":["A fruit"],"covered":["0"],"guess":[""],"guess-key":[],"hints":["0"],"clue":[""],"language":["auto"],"cipher":["auto"],"key":[""],"reading":[],"race-as-pasted":["0"],"symbols":[],"spacing":[]}}]',
    'ridgewalk.earlier.table':
      '[{"version":2,"settings":{"data":["own"],"models":["data=curve&penalty=lasso&lambda=0.01&degree=5&auto=0&as=&na=&omit="],"noise":["0.3"],"sample":["7"],"penalty":["lasso"],"lambda":["0"],"y":[],"x":[],"degree":[],"standardize":[],"penalize-intercept":[],"auto":["1"],"as":[""],"missing":[],"pool":[],"na":[""],"omit":[""]},"file":"997121959-2415875149"}]',
    'ridgewalk.saved.message':
      '{"version":2,"settings":{"text":["LXFOP VEFRN HR"],"plain":[""],"enciphered":[],"sealed":["1-7s1XWEmsg9YyTe9P9QVvGbBpmrC4Ou7P4W0BAxz2npcZueM7Rt9R9rA0"],"title":["Week 4"],"hint":["A fruit"],"covered":["1"],"guess":[""],"guess-key":["vigenere.5.L*-E-X--"],"hints":["3"],"clue":[""],"language":["auto"],"cipher":["auto"],"key":[""],"reading":[],"race-as-pasted":["0"],"symbols":[],"spacing":[]}}',
    'ridgewalk.saved.table':
      '{"version":2,"settings":{"data":["own"],"models":["data=curve&penalty=lasso&lambda=0.01&degree=5&auto=0&as=&na=&omit="],"noise":[],"sample":[],"penalty":["ridge"],"lambda":["0.5"],"y":["y"],"x":["day","coût"],"degree":[],"standardize":[],"penalize-intercept":[],"auto":["1"],"as":["y=log"],"missing":["fill"],"pool":["1"],"na":["coût=-99"],"omit":["9"]},"file":"482126225-693907987"}',
    'ridgewalk.saved.table-text': '{"version":2,"settings":{"table-text":["p,q\\n1,2"]}}',
  },
  sessionStorage: {
    'ridgewalk.address':
      '"#/optimizers?v=2&problem=himmelblau&methods=nelder-mead,momentum&iterations=1000&momentum=0&beta=0.8&learning-rate=0.1&focus=nelder-mead&iteration=6"',
    'ridgewalk.cleared': '{"version":1,"at":1798700694447}',
    'ridgewalk.saved.beta': '{"version":2,"settings":{"beta":["0.8"]}}',
    'ridgewalk.saved.by': '{"version":2,"settings":{"by":["iterations"]}}',
    'ridgewalk.saved.focus': '{"version":2,"settings":{"focus":["nelder-mead"]}}',
    'ridgewalk.saved.formula':
      '{"version":2,"settings":{"formula":["sin(x) * cos(y) + (x^2 + y^2) / 10"]}}',
    'ridgewalk.saved.iteration': '{"version":2,"settings":{"iteration":["6"]}}',
    'ridgewalk.saved.iterations': '{"version":2,"settings":{"iterations":["1000"]}}',
    'ridgewalk.saved.learning-rate': '{"version":2,"settings":{"learning-rate":["0.1"]}}',
    'ridgewalk.saved.lexicon': '{"version":2,"settings":{}}',
    'ridgewalk.saved.measure': '{"version":2,"settings":{"measure":["objective"]}}',
    'ridgewalk.saved.message':
      '{"version":2,"settings":{"text":["LXFOP VEFRN HR"],"plain":[""],"enciphered":[],"sealed":["1-7s1XWEmsg9YyTe9P9QVvGbBpmrC4Ou7P4W0BAxz2npcZueM7Rt9R9rA0"],"title":["Week 4"],"hint":["A fruit"],"covered":["1"],"guess":[""],"guess-key":["vigenere.5.L*-E-X--"],"hints":["3"],"clue":[""],"language":["auto"],"cipher":["auto"],"key":[""],"reading":[],"race-as-pasted":["0"],"symbols":[],"spacing":[]}}',
    'ridgewalk.saved.methods': '{"version":2,"settings":{"methods":["nelder-mead,momentum"]}}',
    'ridgewalk.saved.momentum': '{"version":2,"settings":{"momentum":["0"]}}',
    'ridgewalk.saved.pace': '{"version":2,"settings":{"pace":["watch"]}}',
    'ridgewalk.saved.problem':
      '{"version":2,"settings":{"problem":["himmelblau"],"start":[],"window":[],"step-size":[]}}',
    'ridgewalk.saved.rules': '{"version":2,"settings":{"rules":["cipher,text"]}}',
    'ridgewalk.saved.score': '{"version":2,"settings":{"score":["context"]}}',
    'ridgewalk.saved.seed': '{"version":2,"settings":{"seed":["4"]}}',
    'ridgewalk.saved.steps': '{"version":2,"settings":{"steps":["250000"]}}',
    'ridgewalk.saved.table':
      '{"version":2,"settings":{"data":["own"],"models":["data=curve&penalty=lasso&lambda=0.01&degree=5&auto=0&as=&na=&omit="],"noise":[],"sample":[],"penalty":["ridge"],"lambda":["0.5"],"y":["y"],"x":["day","coût"],"degree":[],"standardize":[],"penalize-intercept":[],"auto":["1"],"as":["y=log"],"missing":["fill"],"pool":["1"],"na":["coût=-99"],"omit":["9"]},"file":"482126225-693907987"}',
    'ridgewalk.saved.table-text': '{"version":2,"settings":{"table-text":["p,q\\n1,2"]}}',
    'ridgewalk.saved.temperature': '{"version":2,"settings":{"temperature":[]}}',
    'ridgewalk.saved.theme': '{"version":2,"settings":{"theme":["system"]}}',
    'ridgewalk.saved.tolerance': '{"version":2,"settings":{"tolerance":[]}}',
  },
  files: {
    '482126225-693907987': {
      version: 2,
      name: 'sales.csv',
      blob: 'ZGF5O3Nob3A7Y2/7dDt5CjAxLzAyLzIwMjQ7YTsxLDU7MwowMi8wMy8yMDI0O2I7Miw1OzUKMDMvMDQvMjAyNDthOy05OTs2CjA0LzA1LzIwMjQ7Yjs0LDU7OQowNS8wNi8yMDI0O2E7NSwwOzEyCjA2LzA3LzIwMjQ7Yjs2LDU7MTMKMDcvMDgvMjAyNDthOzcsMDsxNgpUb3RhbDs7OzY0Cg==',
      overrides: {
        dates: 'day-first',
        keepsTotals: true,
        encoding: 'iso-8859-15',
        decimal: 'comma',
        header: true,
      },
    },
    '997121959-2415875149': {
      version: 2,
      name: 'book.xlsx',
      blob: 'UEsDBBQAAAAIAKk4n13GBPf9ggAAALMAAAAPAAAAeGwvd29ya2Jvb2sueG1sVc5BCsIwEAXQq5QcwKkuXISmK/ECniCmExPaZMLMiB7fClbo6vN58PnDi3i+E83duyxVLDuTVJsFkJCweDlQw7paJC5e18oPoBhzwAuFZ8GqcOr7MzAuXjNVSbmJGQdJiCq/7Kov6Mw1s6jp2ObJGe4N7PmGger09+PXYduB7ej4AVBLAwQUAAAACACpOJ9dYnPGxJAAAACnAQAAGgAAAHhsL19yZWxzL3dvcmtib29rLnhtbC5yZWxzvY47DsIwEAWvEvkAWYeCApFUNLSIC1hmHVv4J+8iyO0x4qMgQYco5xXzZr1Dr9ilSNZlGt6w2R56UaRo9lPGXljmvAIgbTEoalPGeAnepBIUVywjJGOcxk3Sp4CRYSHlEspMSHBO5UgWkatUlRG5F6+JQLZVKOBTRfe/iu5rBf0ygnjyeDM+Cu78/Ib5OQ1XUEsDBBQAAAAIAKk4n11Qo+u6OwAAAHYAAAANAAAAeGwvc3R5bGVzLnhtbLMpLqnMSQ3OSE0tsbNJTs3JiUgrtrOpSFPIK811yy3xTLFVMlDSRxMxNMEQssQQMTEDCenDzdRHsgkAUEsDBBQAAAAIAKk4n10YteRkiQAAAFABAAATAAAAeGwvd29ya3NoZWV0cy8wLnhtbHWQUQrCMAyGrzJ6gdBN37KA4g08QRkFi7JBFza8vY2R2D7sqX8//i+B4L7k5/qIkQm/zy1wIMzL3uXReUc4Sbh41/Ho0vxKc7xzLjythEwBoZggH5h+5etR+d2WoWyxVb2tkrSRR9jqmUp7o408mCyprqmsdDDayCeTJdU1lZWejaoM1bXgf8QPUEsDBBQAAAAIAKk4n132QnjWmgAAAI0BAAATAAAAeGwvd29ya3NoZWV0cy8xLnhtbHWRWwrCMBBFt1KygSF9IMJ0QHEHrqCWgEFpIQ0p7t6MI2Py4VdvD/fkQoL7Gh7b3blI+PlcpjgRhnVvwmisIZw5nKxp4mj88vSLu8aQud8II90Qsgn8A/O3fP5XftVlyCs61eoUp0QWIZVnCu2UVnKnMqdErdZEFjooreReZU7lhshCD0oreVCZU6JeayILPSoVGYqrht8LvAFQSwECFAAUAAAACACpOJ9dxgT3/YIAAACzAAAADwAAAAAAAAAAAAAAAAAAAAAAeGwvd29ya2Jvb2sueG1sUEsBAhQAFAAAAAgAqTifXWJzxsSQAAAApwEAABoAAAAAAAAAAAAAAAAArwAAAHhsL19yZWxzL3dvcmtib29rLnhtbC5yZWxzUEsBAhQAFAAAAAgAqTifXVCj67o7AAAAdgAAAA0AAAAAAAAAAAAAAAAAdwEAAHhsL3N0eWxlcy54bWxQSwECFAAUAAAACACpOJ9dGLXkZIkAAABQAQAAEwAAAAAAAAAAAAAAAADdAQAAeGwvd29ya3NoZWV0cy8wLnhtbFBLAQIUABQAAAAIAKk4n132QnjWmgAAAI0BAAATAAAAAAAAAAAAAAAAAJcCAAB4bC93b3Jrc2hlZXRzLzEueG1sUEsFBgAAAAAFAAUAQgEAAGIDAAAAAA==',
      overrides: { sheet: 'Second' },
    },
  },
  history: [
    {
      hash: '#/decode?v=2&text=LXFOP%20VEFRN%20HR&plain=Attack%20at%20dawn&enciphered=vigenere,groups,lemon&title=Week%204&hint=A%20fruit&language=auto&score=context&seed=4&steps=250000&rules=cipher,text',
      state: {
        version: 1,
        own: ['message'],
        files: { table: null, lexicon: null },
        cleared: 1798700694447,
      },
    },
    {
      hash: '#/decode?v=2&text=Ifmmp%20uifsf&language=en&cipher=substitution&key=zebra&reading=whole&race-as-pasted=1&symbols=letters&spacing=words&score=context&seed=4&steps=500&rules=cipher,text',
      state: {
        version: 1,
        own: ['message'],
        files: { table: null, lexicon: null },
        cleared: 1798700694447,
      },
    },
    {
      hash: '#/decode?v=2&text=Kgw%20sfa%20cjzqi%20dalsjx&sealed=1-7s1SREy6mdo0XbdB6AQ2Hqw3kqb5L-WPvy5iW0ralIQZrP9-AthK-eECxqgjqJCATj8B&covered=1&guess=S%3Dt&guess=K%3Dm&guess=G%3Do&hints=1&language=auto&score=context&seed=4&steps=500&rules=cipher,text',
      state: {
        version: 1,
        own: ['message'],
        files: { table: null, lexicon: null },
        cleared: 1798700694447,
      },
    },
    {
      hash: '#/decode?v=2&text=LXFOP%20VEFRN%20HR&sealed=1-7s1XWEmsg9YyTe9P9QVvGbBpmrC4Ou7P4W0BAxz2npcZueM7Rt9R9rA0&title=Week%204&hint=A%20fruit&covered=1&guess-key=vigenere.5.L*-E-X--&hints=3&language=auto&score=context&seed=4&steps=250000&rules=cipher,text',
      state: {
        version: 1,
        own: ['message'],
        files: { table: null, lexicon: null },
        cleared: 1798700694447,
      },
    },
    {
      hash: '#/ridge?v=2&data=curve&penalty=lasso&lambda=0.01&degree=5&noise=0.3&sample=7',
      state: {
        version: 1,
        own: ['message', 'table'],
        files: { table: null, lexicon: null },
        cleared: 1798700694447,
      },
    },
    {
      hash: '#/ridge?v=2&data=own&penalty=lasso&lambda=0&auto=1&noise=0.3&sample=7',
      state: {
        version: 1,
        own: ['message', 'table'],
        files: { table: '997121959-2415875149', lexicon: null },
        cleared: 1798700694447,
      },
    },
    {
      hash: '#/ridge?v=2&data=own&penalty=ridge&lambda=0.5&y=y&x=day&x=co%C3%BBt&auto=1&as=y%3Dlog&missing=fill&pool=1&na=co%C3%BBt%3D-99&omit=9',
      state: {
        version: 1,
        own: ['message', 'table', 'table-text'],
        files: { table: '482126225-693907987', lexicon: null },
        cleared: 1798700694447,
      },
    },
    {
      hash: '#/optimizers?v=2&problem=himmelblau&methods=nelder-mead,momentum&iterations=1000&momentum=0&beta=0.8&learning-rate=0.1&focus=nelder-mead&iteration=6',
      state: {
        version: 1,
        own: ['message', 'table', 'table-text'],
        files: { table: '482126225-693907987', lexicon: null },
        cleared: 1798700694447,
      },
    },
  ],
  beforeClearing: {
    hash: '#/decode?v=2&text=Wklv%20zdv%20fohduhg&language=auto&score=context&seed=4&steps=500&rules=cipher,text',
    state: { version: 1, own: ['message'], files: { table: null, lexicon: null }, cleared: 0 },
  },
};

/** What Copy without answer gave for the puzzle that was set in that visit. */
export const PUZZLE_LINK_EC51BEA =
  '#/decode?v=2&text=LXFOP%20VEFRN%20HR&sealed=1-7s1XWEmsg9YyTe9P9QVvGbBpmrC4Ou7P4W0BAxz2npcZueM7Rt9R9rA0&title=Week%204&hint=A%20fruit&covered=1&language=auto&score=context&seed=4&steps=250000&rules=cipher,text';
