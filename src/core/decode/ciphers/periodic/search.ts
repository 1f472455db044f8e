import { maxBy, range } from '../../../arrays';
import { withKept } from '../keyed/letters';
import type { SearchContext } from '../keyed/scheme';
import { beamSearch } from './beam';
import { shortestKey } from './key';
import { likeliestKeywords } from './keywords';
import type { Period } from './periods';
import { placementsOf } from './placements';
import { lettersLogp, priorOf, respellings } from './prior';
import { flagLogOdds, prefixCribs, type Sample } from './sample';
import { columnsOf, decipher } from './tableau';

/**
 * At each depth: how many periods are searched, and how far behind the likeliest in ln p; the beam's
 * width; how many words are weighed as keys, and tried; the places of a crib; and the keys to hand on.
 */
const EFFORTS = [
  { periods: 5, margin: 6, width: 12, vocabulary: 15_000, keywords: 60, places: 30, finalists: 3 },
  {
    periods: 8,
    margin: 9,
    width: 60,
    vocabulary: 60_000,
    keywords: 300,
    places: 100,
    finalists: 30,
  },
  {
    periods: 16,
    margin: 15,
    width: 120,
    vocabulary: 150_000,
    keywords: 1_000,
    places: 300,
    finalists: 50,
  },
  {
    periods: 30,
    margin: 30,
    width: 250,
    vocabulary: Infinity,
    keywords: 3_000,
    places: 900,
    finalists: 100,
  },
];
/** Those efforts are for a text of so many letters. A longer one leaves less in doubt, and gets less. */
const SHORT_TEXT = 60;
const CRIB_WIDTH = 8;
/** Scoring by words does not make up for more than this, in ln p. */
const FINALIST_MARGIN = 16;
/** So many times the finalists are asked what they spell. */
const SHORTLIST = 4;

interface Scored {
  key: Uint8Array;
  textLogp: number;
  score: number;
}

const byScore = (a: Scored, b: Scored): number => b.score - a.score;

/** A key cut into shorter ones of a period that divides its own. */
const partsOf = (key: Uint8Array, period: number): Uint8Array[] =>
  period < key.length
    ? range(key.length / period).map((part) => key.slice(part * period, (part + 1) * period))
    : [];

export function* search(
  sample: Sample,
  periods: Period[],
  isChosen: boolean,
  { language: { letterNgrams, lexicon }, depth, cribs }: SearchContext,
): Generator<Uint8Array[], void, void> {
  const { letters } = sample;
  const effort = EFFORTS[depth];
  const [{ tableau, evidence }] = periods;
  const scaled = (amount: number, least: number): number =>
    Math.max(least, Math.round(amount * Math.min(1, SHORT_TEXT / letters.length)));
  const byPeriod = new Map(periods.map((one) => [one.period, one]));

  function scored(keys: Uint8Array[]): Scored[] {
    return keys.flatMap((whole) => {
      const key = shortestKey(tableau, whole);
      if (key.length === 1 && !tableau.isAutokey && !isChosen) return [];
      const columns = byPeriod.get(key.length) ?? columnsOf(tableau, letters, key.length);
      const plaintext = withKept(sample.symbols, decipher(columns, key));
      const textLogp =
        letterNgrams.runLogp(plaintext.length, (at) => plaintext[at]) +
        flagLogOdds(sample, columns, key);
      return { key, textLogp, score: textLogp + lettersLogp(tableau, key.length) };
    });
  }
  function withPrior({ key, textLogp }: Scored): Scored {
    const spellings = [key, ...respellings(tableau, key, lexicon)].map((spelled) => ({
      key: spelled,
      textLogp,
      score: textLogp + priorOf(tableau, spelled, lexicon).keyLogp,
    }));
    return maxBy(spellings, ({ score }) => score);
  }
  function finalists(...lists: Scored[][]): Uint8Array[] {
    const count = scaled(effort.finalists, 2 + depth);
    const ranked = lists
      .flatMap((list) => list.sort(byScore).slice(0, SHORTLIST * count))
      .map(withPrior)
      .sort(byScore)
      .filter(({ score }, _, [best]) => score >= best.score - FINALIST_MARGIN);
    return [...new Map(ranked.map(({ key }) => [key.join(), key])).values()].slice(0, count);
  }

  const searchPeriod = (period: Period): Scored[] =>
    scored(beamSearch(period, sample, letterNgrams, scaled(effort.width, 6)));
  const likeliest = periods
    .slice(0, effort.periods)
    .filter((period) => period.evidence >= evidence - effort.margin);
  const found: Scored[] = [];
  for (const period of likeliest) {
    found.push(...searchPeriod(period));
    if (depth > 1) yield [];
  }
  // A multiple of the true period reads almost right, and so does a part of a key that nearly repeats.
  const best = found.sort(byScore).at(0)?.key;
  if (best) {
    const related = periods.filter(
      ({ period }) => best.length % period === 0 || period === 2 * best.length,
    );
    found.push(
      ...related.filter((period) => !likeliest.includes(period)).flatMap(searchPeriod),
      ...scored(related.flatMap(({ period }) => partsOf(best, period))),
    );
  }
  const keywords = likeliestKeywords(periods, lexicon, {
    vocabulary: effort.vocabulary,
    count: scaled(effort.keywords, 8),
  });
  const asWords = scored(keywords).map((one) => ({ ...one, score: one.textLogp }));
  yield finalists(found, asWords);

  const placings = [
    ...cribs.map((crib) => placementsOf(periods, crib).slice(0, scaled(effort.places, 10))),
    ...prefixCribs(sample).map(({ crib, start }) =>
      placementsOf(periods, crib, [start]).slice(0, effort.periods),
    ),
  ];
  for (const placements of placings) {
    // The fewer places there are to try, the wider the search of each.
    const width = Math.max(
      CRIB_WIDTH,
      Math.round(
        scaled(effort.width * effort.periods, 0) / Math.max(effort.periods, placements.length),
      ),
    );
    const placed = placements.flatMap(({ period, allowed }) =>
      beamSearch(period, sample, letterNgrams, width, allowed),
    );
    yield finalists(scored(placed));
  }
}
