import { createRandom } from '../../../../random';
import type { ScoredKey } from '../../../search/anneal';
import { shareFor, type Depth } from '../../../search/effort';
import type { SearchContext } from '../../keyed/scheme';
import { beamSearch } from '../../periodic/beam';
import { shortestKey } from '../../periodic/key';
import type { Sample } from '../../periodic/sample';
import { columnsOf, VIGENERE } from '../../periodic/tableau';
import {
  CIPHER,
  headLength,
  periodOf,
  PLAIN,
  SHIFTS,
  shiftsOf,
  tableauFor,
  type Type,
} from '../alphabets';
import type { Period } from '../periods';
import { likeliestForm } from '../prior';
import { climbFrom, keywordAlphabets } from './alphabet-search';
import { columnFit, fitToFirstColumn } from './column-fit';
import { annealColumns } from './column-alphabets';
import { headAlphabets } from './head-beam';
import { keyGiving } from './symmetry';
import { mend, scorerOf } from './mend';

const ONE_KEYWORD: Type[] = ['I', 'II', 'III'];

/** What is done at one depth. */
interface Plan {
  /** The ranks of the words that are tried, at the likeliest period and at the others. */
  words: [first: number, end: number];
  otherWords: [first: number, end: number];
  /** How many words are tried for each alphabet of type IV. */
  pairedWords: number;
  /** The width of the beam over alphabets that spell no word, times the period. */
  headWork: number;
  /** The runs of annealing with an alphabet for each column. */
  freeRuns: number;
}

/** The probe tries all of the quick lexicon, because the full one ranks words otherwise and could not go on from a part. */
const PLANS: Record<Depth, Plan> = {
  0: {
    words: [0, Infinity],
    otherWords: [0, 7.5e3],
    pairedWords: 15e3,
    headWork: 6e3,
    freeRuns: 0,
  },
  1: {
    words: [45e3, 135e3],
    otherWords: [7.5e3, 30e3],
    pairedWords: 45e3,
    headWork: 40e3,
    freeRuns: 1,
  },
  2: { words: [0, 0], otherWords: [30e3, 60e3], pairedWords: 0, headWork: 150e3, freeRuns: 3 },
  3: { words: [135e3, Infinity], otherWords: [0, 0], pairedWords: 120e3, headWork: 0, freeRuns: 5 },
};
/** Where one alphabet is in order, each letter of the other shows at once whether it fits, so less of the width will do. */
const WIDTH_SHARES: Partial<Record<Type, number>> = { I: 0.2, II: 0.2 };
const FREE_STEPS = 200_000;
/** Fewer letters do not settle two keywords, and fewer rows do not settle an alphabet for each column. */
const FEWEST_FOR_PAIR = 200;
const FEWEST_ROWS = 55;
/** How many periods are tried, and how far behind the likeliest they may be, in ln p. */
const PERIODS = { most: 3, reach: 4 };
const WORDS_A_BATCH = 7_500;
/** Of a short text: the alphabets of each batch whose shifts are sought. */
const SHORTLIST = 30;
const BEAM_WIDTH = 4;
const FINALISTS = 3;
/** In ln p a letter, by `scorerOf`: a key that reads as prose, and one that may be near it. */
const READS = { asProse: -2.5, inPart: -3.8 };

/** One alphabet for all columns is a simple substitution, and alphabets in order are a Vigenère. */
const isOfCommonerKind = (key: Uint8Array): boolean =>
  periodOf(key) === 1 || headLength(key, PLAIN) + headLength(key, CIPHER) === 0;

const withShifts = (key: Uint8Array, shifts: Uint8Array): Uint8Array =>
  Uint8Array.of(...key.subarray(0, SHIFTS), ...shortestKey(VIGENERE, shifts));

/** Finds alphabets by the columns' letter counts, their shifts by a beam search, and mends the best by n-grams. */
export function* search(
  sample: Sample,
  periods: Period[],
  isChosen: boolean,
  { language, depth, best }: SearchContext,
): Generator<Uint8Array[], void, void> {
  const { lexicon, letterNgrams, letterShares } = language;
  const { letters } = sample;
  const { length } = letters;
  const plan = PLANS[depth];
  const random = createRandom(depth, 'quagmire');
  const scoreOf = scorerOf(letters, letterNgrams);
  const count = Math.ceil(SHORTLIST * shareFor(length));
  const isOffered = (key: Uint8Array): boolean => isChosen || !isOfCommonerKind(key);
  const [likeliest, ...others] = periods
    .slice(0, PERIODS.most)
    .filter(({ evidence }) => evidence >= periods[0].evidence - PERIODS.reach)
    .map(({ period }) => period);

  const shifted = (period: number, alphabets: Uint8Array[]): Uint8Array[] =>
    alphabets.map((key) => {
      const columns = columnsOf(tableauFor(key), letters, period);
      return withShifts(key, beamSearch(columns, sample, letterNgrams, BEAM_WIDTH)[0]);
    });

  function* byWords(period: number, [from, to]: Plan['words']): Generator<Uint8Array[]> {
    const fit = columnFit(letters, period, letterShares);
    for (let first = from; first < Math.min(to, lexicon.size); first += WORDS_A_BATCH) {
      const words = { first, end: Math.min(to, first + WORDS_A_BATCH), count };
      const found: Uint8Array[] = [];
      for (const type of ONE_KEYWORD) {
        const keys = keywordAlphabets(fit, type, lexicon, words);
        found.push(...keys, ...keys.slice(0, 1).map((key) => climbFrom(key, fit, type, random)));
        yield [];
      }
      yield shifted(period, found);
    }
  }

  function* byHeads(period: number): Generator<Uint8Array[]> {
    const fit = columnFit(letters, period, letterShares);
    const found: Uint8Array[] = [];
    for (const type of ONE_KEYWORD) {
      const width = Math.ceil(((WIDTH_SHARES[type] ?? 1) * plan.headWork) / period);
      const keys = yield* headAlphabets(letters, period, type, letterShares, { width, count });
      found.push(...keys, ...keys.slice(0, 1).map((key) => climbFrom(key, fit, type, random)));
    }
    yield shifted(period, found);
  }

  function* attempts(): Generator<Uint8Array[]> {
    if (best) yield [best];
    const fit = columnFit(letters, likeliest, letterShares);
    if (plan.pairedWords > 0 && length >= FEWEST_FOR_PAIR) {
      const words = { first: 0, end: plan.pairedWords, count };
      const [base] = keywordAlphabets(fitToFirstColumn(letters, likeliest), 'III', lexicon, words);
      yield [];
      // Under type III, a second keyword could half make up for a first that is nearly right.
      const alike = climbFrom(base, fit, 'III', random);
      yield shifted(likeliest, [alike, ...keywordAlphabets(fit, 'I', lexicon, words, base)]);
    }
    // A head that spells nothing is about as likely as a word beyond the first batch, and is found sooner.
    const [first, end] = plan.words;
    const second = Math.min(end, first + WORDS_A_BATCH);
    yield* byWords(likeliest, [first, second]);
    if (plan.headWork > 0) yield* byHeads(likeliest);
    yield* byWords(likeliest, [second, end]);
    for (const period of others) yield* byWords(period, plan.otherWords);
    for (let run = 0; run < plan.freeRuns && length >= FEWEST_ROWS * likeliest; run++) {
      const plain = yield* annealColumns(letters, likeliest, language, FREE_STEPS, random);
      const key = keyGiving(plain, letters, likeliest);
      yield [key, ...shifted(likeliest, [key])];
    }
  }

  for (const keys of attempts()) {
    const ranked = keys
      .map((key): ScoredKey => ({ key, score: scoreOf(key) }))
      .sort((a, b) => b.score - a.score);
    yield ranked
      .map(({ key }) => key)
      .filter(isOffered)
      .slice(0, FINALISTS);
    if (ranked.length === 0 || ranked[0].score < READS.inPart * length) continue;
    const { key, score } = yield* mend(ranked[0].key, scoreOf, length, random);
    if (score < READS.asProse * length) continue;
    return yield [likeliestForm(withShifts(key, shiftsOf(key)), lexicon)].filter(isOffered);
  }
}
