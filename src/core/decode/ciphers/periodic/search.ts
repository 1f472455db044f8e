import { maxBy, range } from '../../../arrays';
import { effortAt, shareFor } from '../../search/effort';
import { withKept } from '../keyed/letters';
import type { SearchContext } from '../keyed/scheme';
import { beamSearch } from './beam';
import { shortestKey } from './key';
import { keywordKeys } from './keywords';
import type { Period } from './periods';
import { placementsOf } from './placements';
import { lettersLogp, priorOf, respellings } from './prior';
import { flagLogOdds, prefixCribs, type Sample } from './sample';
import { columnsOf, decipher } from './tableau';

/**
 * For each unit of effort: the beam's width; how many words are weighed as keys, and tried; the places of
 * a crib; and the keys to hand on.
 */
const WORK = { width: 15, vocabulary: 15_000, keywords: 75, places: 30, finalists: 5 };
/** How many periods are searched, and how far behind the likeliest they may be in ln p. */
const PERIODS = { least: 4, perEffort: 1.5 };
const NARROWEST_BEAM = 6;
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
  const effort = effortAt(depth);
  const reach = Math.floor(PERIODS.least + PERIODS.perEffort * effort);
  const [{ tableau, evidence }] = periods;
  const scaled = (work: number): number => Math.ceil(work * effort * shareFor(letters.length));
  const widthFor = (work: number): number => Math.max(NARROWEST_BEAM, scaled(work));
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
    const count = scaled(WORK.finalists);
    const ranked = lists
      .flatMap((list) => list.sort(byScore).slice(0, SHORTLIST * count))
      .map(withPrior)
      .sort(byScore)
      .filter(({ score }, _, [best]) => score >= best.score - FINALIST_MARGIN);
    return [...new Map(ranked.map(({ key }) => [key.join(), key])).values()].slice(0, count);
  }

  const searchPeriod = (period: Period): Scored[] =>
    scored(beamSearch(period, sample, letterNgrams, widthFor(WORK.width)));
  // Where every period gives letters far less like the language's than random ones, one period will do.
  const isHopeless = evidence < -2 * reach;
  const likeliest = periods
    .slice(0, isHopeless ? 1 : reach)
    .filter((period) => period.evidence >= evidence - reach);
  const found: Scored[] = [];
  for (const period of likeliest) {
    found.push(...searchPeriod(period));
    if (depth > 1) yield [];
  }
  // A multiple of the true period reads almost right, and so does a part of a key that nearly repeats.
  const best = found.sort(byScore).at(0)?.key;
  if (best && !isHopeless) {
    const related = periods.filter(
      ({ period }) => best.length % period === 0 || period === 2 * best.length,
    );
    found.push(
      ...related.filter((period) => !likeliest.includes(period)).flatMap(searchPeriod),
      ...scored(related.flatMap(({ period }) => partsOf(best, period))),
    );
  }
  const keywords = keywordKeys(periods, lexicon, {
    vocabulary: scaled(WORK.vocabulary),
    count: scaled(WORK.keywords),
  });
  const asWords = scored(keywords).map((one) => ({ ...one, score: one.textLogp }));
  yield finalists(found, asWords);

  const placings = [
    ...cribs.map((crib) =>
      placementsOf(periods, crib).slice(0, Math.max(WORK.places, scaled(WORK.places))),
    ),
    ...prefixCribs(sample).map(({ crib, start }) =>
      placementsOf(periods, crib, [start]).slice(0, reach),
    ),
  ];
  for (const placements of placings) {
    // The fewer places there are to try, the wider the search of each.
    const width = widthFor(WORK.width * Math.min(1, reach / placements.length));
    const placed = placements.flatMap(({ period, allowed }) =>
      beamSearch(period, sample, letterNgrams, width, allowed),
    );
    yield finalists(scored(placed));
  }
}
