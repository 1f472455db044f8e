import { describe, expect, test } from 'vitest';
import { range, sum } from '../../../../src/core/arrays';
import { CIPHER_IDS, CIPHERS } from '../../../../src/core/decode/ciphers';
import { fromCodes, LATIN, SPACE, toCodes } from '../../../../src/core/decode/language/alphabet';
import { createRandom, randomIndex } from '../../../../src/core/random';
import { raceConfigFor, whatIsLeftOut } from '../../../../src/core/decode/sampler/race-config';
import { NgramScore } from '../../../../src/core/decode/sampler/scores/ngram-score';
import { subjectOf } from '../../../../src/core/decode/solver/answer/subject';
import { contextExperiment, lettersOf } from '../../../support/context';
import { answerFor, english, PROSE } from '../../../support/english';
import { keyedExperiment } from '../../../support/keyed-races';

const { letterNgrams } = await english('quick');
const logpOf = (letters) => letterNgrams.runLogp(letters.length, (i) => letters[i]);
const tuples = (size: number, length: number) =>
  range(size ** length).map((n) => Uint8Array.from({ length }, (_, i) => (n / size ** i) % size));

describe('on a tiny key space, a chain visits each plaintext as often as enumeration says', () => {
  const orders = () => tuples(4, 4).filter((key) => new Set(key).size === 4);
  const isUnit = (n: number) => n % 2 !== 0 && n % 13 !== 0;
  const periodic = { text: 'vjgtg', shape: 2, keys: () => tuples(26, 2) };

  /** Of 25! squares, all that matters to the pair AB is where A and B are, and what is in two more cells. */
  function pairsFrom(cellsOf: (a: number, b: number) => number[]) {
    const others = [...toCodes('cdefghiklmnopqrstuvwxyz')];
    const counts = new Map<string, number>();
    for (const [a, b] of tuples(25, 2).filter(([x, y]) => x !== y)) {
      const cells = cellsOf(a, b);
      const [firsts, seconds] = cells.map((cell) => (cell === a ? [0] : cell === b ? [1] : others));
      const pairs = firsts.flatMap((x) =>
        seconds.flatMap((y) => ((x === y) === (cells[0] === cells[1]) ? fromCodes([x, y]) : [])),
      );
      for (const pair of pairs) counts.set(pair, (counts.get(pair) ?? 0) + 1 / pairs.length);
    }
    return counts;
  }

  /** Two symbols, which may stand for any two groups of marks. */
  const morse = (text: string, groups: number) => ({
    text,
    shape: 0,
    keys: () => tuples(groups, 2).filter(([a, b]) => a !== b),
  });

  function playfairCells(a: number, b: number) {
    const [rowA, rowB, columnA, columnB] = [Math.floor(a / 5), Math.floor(b / 5), a % 5, b % 5];
    if (rowA === rowB) return [5 * rowA + ((columnA + 4) % 5), 5 * rowB + ((columnB + 4) % 5)];
    if (columnA === columnB) return [(a + 20) % 25, (b + 20) % 25];
    return [5 * rowA + columnB, 5 * rowB + columnA];
  }
  const bifidCells = (a: number, b: number) => [
    5 * Math.floor(a / 5) + Math.floor(b / 5),
    5 * (a % 5) + (b % 5),
  ];
  const pairsWithoutJ = () => tuples(26, 2).filter((pair) => !pair.includes(9));
  const differentPairs = () =>
    tally(
      pairsWithoutJ()
        .filter(([a, b]) => a !== b)
        .map(fromCodes),
    );

  const DIGIT = fromCodes([SPACE]);
  const TINY = {
    'fractionated-morse': { ...morse('abab', 26), stride: 8 },
    morbit: morse('12112', 9),
    pollux: { text: '12314', shape: 0, keys: () => tuples(3, 4) },
    vigenere: periodic,
    beaufort: periodic,
    porta: { ...periodic, keys: () => tuples(13, 2).map((key) => key.map((half) => 2 * half)) },
    autokey: periodic,
    railfence: { text: 'tahetsre', shape: 4, keys: () => range(6).map((i) => Uint8Array.of(4, i)) },
    columnar: { text: 'tahetsr', shape: 4, keys: orders },
    block: { text: 'tahetsre', shape: 4, keys: orders },
    route: { text: 'tahetsre', shape: 4, keys: () => range(96).map((i) => Uint8Array.of(i, 0, 4)) },
    myszkowski: {
      text: 'tahetsr',
      shape: 4,
      keys: () =>
        orders().flatMap((key) => tuples(2, 3).map((ties) => Uint8Array.of(...key, 0, ...ties))),
    },
    amsco: {
      text: 'tahetsr',
      shape: 4,
      keys: () => orders().flatMap((key) => [0, 1].map((start) => Uint8Array.of(...key, start))),
    },
    checkerboard: {
      text: 'aa bc',
      // Both sides are ABCDE, as digits in base 26.
      shape: parseInt('0123401234', 26),
      counts: differentPairs,
      stride: 6,
    },
    adfgx: { text: 'ad', shape: 2, counts: () => tally([...'abcdefghiklmnopqrstuvwxyz']) },
    adfgvx: {
      text: 'ad',
      shape: 2,
      counts: () => tally([...LATIN, ...DIGIT.repeat(10)]),
      // A digit scores as any sign does, and is paid for as a mark too.
      channel: (plain: string) => (plain === DIGIT ? Math.exp(-2 - 5.5 - logpOf([SPACE])) : 1),
    },
    homophonic: {
      text: '11 22 11',
      shape: 2,
      keys: () => tuples(26, 2),
      // Two symbols for one letter: the writer chose the first twice in three.
      channel: (plain: string) => (plain[0] === plain[1] ? (2 / 3) ** 2 * (1 / 3) : 1),
    },
    playfair: { text: 'ab', shape: 9, counts: () => pairsFrom(playfairCells), stride: 8 },
    bifid: { text: 'ab', shape: 2, counts: () => pairsFrom(bifidCells), stride: 8 },
    foursquare: {
      text: 'ab',
      shape: 9,
      counts: () => tally(pairsWithoutJ().map(fromCodes)),
      stride: 10,
    },
    // Only the first cell can be added to make 22.
    nihilist: { text: '22 23', kind: 'numbers', shape: 1, counts: differentPairs, stride: 8 },
    // Of type III and period 1, under which the one letter is as likely to be any as another.
    quagmire: {
      text: 'aaa',
      shape: 6,
      counts: () => tally(range(26).map((i) => fromCodes([i, i, i]))),
    },
    progressive: { text: 'vjgtg', shape: 1, keys: () => tuples(26, 2), stride: 3 },
    hill: {
      text: 'ba',
      shape: 2,
      keys: () => tuples(26, 4).filter(([a, b, c, d]) => isUnit(a * d - b * c)),
    },
  };
  const [STEPS, TEMPERATURE] = [120_000, 2];
  const shares = (weights: Map<string, number>) => {
    const total = sum([...weights.values()]);
    return new Map([...weights].map(([plain, weight]) => [plain, weight / total]));
  };
  const tally = (texts: string[]) =>
    texts.reduce((counts, text) => counts.set(text, (counts.get(text) ?? 0) + 1), new Map());
  /** Total variation. */
  const distance = (exact, other) =>
    sum([...exact].map(([plain, share]) => Math.max(0, share - (other.get(plain) ?? 0))));

  test.each(CIPHER_IDS.filter((id) => !CIPHERS[id].isRacedBySwaps))('%s', async (id) => {
    const { text, kind, shape, keys, counts, channel = () => 1, stride = 1 } = TINY[id];
    const config = {
      cipher: { id, shape },
      kind,
      spacing: 'none',
      temperature: TEMPERATURE,
    } as const;
    const experiment = await contextExperiment(text, config);
    const read = (key) => fromCodes(experiment.target.lettersOf(key));
    const prior: Map<string, number> = counts?.() ?? tally(keys().map(read));
    const weightOf = (plain) =>
      (Math.exp(logpOf(toCodes(plain))) * channel(plain)) ** (1 / TEMPERATURE);
    // Where the letters do not say how a stream goes on between them, each key has its own channel term.
    const { mostLetters, channelLogp } = experiment.target.space;
    const multiplicity = mostLetters === undefined ? prior : new Map<string, number>();
    for (const key of mostLetters === undefined ? [] : keys())
      multiplicity.set(
        read(key),
        (multiplicity.get(read(key)) ?? 0) + Math.exp(channelLogp(key) / TEMPERATURE),
      );
    const exact = shares(
      new Map([...multiplicity].map(([plain, n]) => [plain, n * weightOf(plain)])),
    );

    const chain = experiment.startChain('cipher', 1);
    const visits = range(STEPS).map(() => {
      chain.advance(stride);
      return read(chain.current().key);
    });
    expect(distance(exact, shares(tally(visits)))).toBeLessThan(0.06);
    // A chain that ignored the score would be twice as far off as is allowed.
    expect(distance(exact, shares(prior))).toBeGreaterThan(0.12);
  });
});

describe('the score by n-grams', () => {
  test('stays that of the whole text through trials, whichever are committed', () => {
    const random = createRandom(1, 'n-grams');
    let text = toCodes(PROSE.slice(0, 40).toLowerCase());
    const score = new NgramScore(letterNgrams, text.length);
    for (let i = 0; i < 500; i++) {
      const trial = text.with(
        randomIndex(random, 40),
        random() < 0.2 ? SPACE : randomIndex(random, 26),
      );
      const letters = trial.filter((code) => code !== SPACE);
      expect(score.try(trial)).toBeCloseTo(logpOf(letters) - 2 * (40 - letters.length), 9);
      if (random() < 0.5) continue;
      score.commit();
      text = trial;
    }
  });

  test('leads "from text" to the letters that read badly', () => {
    const text = toCodes('thatisthewayitisqzxjq');
    const [score, random] = [new NgramScore(letterNgrams, text.length), createRandom(1, 'poor')];
    score.try(text);
    score.commit();
    const places = new Set(range(200).map(() => score.drawPoorPlace(random)));
    expect([...places]).toEqual(expect.arrayContaining([16, 17, 18, 19, 20]));
    expect(places.size).toBeLessThan(14);
  });
});

describe.each(['cipher', 'text'] as const)('the rule "%s" finds the message', (rule) => {
  const plaintext = lettersOf(PROSE).slice(0, 120);
  test.each([
    ['vigenere', 'harbour', 7],
    ['columnar', 'zebras', 6],
    ['hill', 'ddcf', 2],
  ] as const)('under %s', async (id, key, shape) => {
    const experiment = await keyedExperiment(id, plaintext, key, shape);
    const chain = experiment.startChain(rule, 4);
    chain.advance(25_000);
    expect(lettersOf(experiment.target.textOf(chain.best.key))).toBe(plaintext);
  });
});

test('a draft drops the groups of five, and points out only long and decent words', async () => {
  const { target } = await keyedExperiment('vigenere', 'there issom eshit inthe harbo ur', 'a', 1);
  const { letters, gaps, words } = target.display().draft(Uint8Array.of(0));
  expect(gaps.join('')).toBe('');
  const spelt = words.map(({ start, end }) => letters.slice(start, end).join(''));
  expect(spelt).toEqual(['there', 'some', 'harbour']);
});

test('a race is told the kind and the period, and neither the key nor a clue', async () => {
  const text = CIPHERS.vigenere.encipher(PROSE, 'tulip');
  const given = { cipher: 'vigenere', key: 'tulip', clues: ['keeper'] };
  const subject = subjectOf(await answerFor(text, given));
  expect(subject).toMatchObject({ text, clues: [], cipher: { id: 'vigenere', shape: 5 } });
  expect(JSON.stringify(subject)).not.toMatch(/tulip|keeper/i);

  const asked = { score: 'chapter' as const, rules: ['text' as const, 'word' as const] };
  expect(raceConfigFor(subject, asked)).toEqual({ score: 'context', rules: ['text'] });
  expect(whatIsLeftOut(subject, asked)).toContain('without the book’s score and “Whole word”');
  expect(raceConfigFor({ ...subject, cipher: undefined }, asked)).toEqual(asked);
});
