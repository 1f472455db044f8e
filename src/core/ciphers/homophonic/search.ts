import { maxBy, range } from '../../arrays';
import { OPEN } from '../../language/alphabet';
import { plaintextScorer } from '../../language/plaintext';
import { substitute, type Message, type Spacing } from '../../message/message';
import { createRandom } from '../../random';
import type { SearchContext } from '../keyed/scheme';
import { anneal, climb, openSymbols, type Annealing } from './anneal';
import { channelLogp, keyLogp } from './likelihood';
import { Reading } from './reading';

/** At each depth, for a sample of `USUAL_LENGTH` or fewer symbols. A longer one needs fewer falls. */
const FALLS = [1, 4, 10, 24];
const USUAL_LENGTH = 400;
const SWEEPS = 3_000;
/** Two falls that agree on this share of the text have found the key: wrong ones hardly agree on half. */
const AGREEMENT = 0.85;
/** Words are asked about a letter that n-grams put no further behind than this, in ln p. */
const POLISH_MARGIN = 14;
const MOST_POLISHED = 80;
const POLISH_ROUNDS = 3;

export interface Homophonic {
  message: Message;
  sample: Message;
  spacing: Spacing;
  pinned: Uint8Array;
}

/** Pins each crib where the key comes nearest to spelling it. */
function withCribs(
  { message, pinned }: Homophonic,
  cribs: Uint8Array[],
  key: Uint8Array,
): Uint8Array {
  const { symbols } = message;
  return cribs.reduce((known, crib) => {
    const fits = (start: number): boolean =>
      crib.every((letter, i) => {
        const symbol = symbols[start + i];
        const first = symbols.indexOf(symbol, start) - start;
        return crib[first] === letter && (known[symbol] === OPEN || known[symbol] === letter);
      });
    const starts = range(Math.max(0, symbols.length - crib.length + 1)).filter(fits);
    if (starts.length === 0) return known;
    const start = maxBy(
      starts,
      (at) => crib.filter((letter, i) => key[symbols[at + i]] === letter).length,
    );
    const placed = known.slice();
    crib.forEach((letter, i) => (placed[symbols[start + i]] = letter));
    return placed;
  }, pinned);
}

/** N-grams say little of a symbol that is used once or twice, so words choose among its likeliest letters. */
function* polish(
  reading: Reading,
  { pinned, letters }: Annealing,
  scoreByWords: (key: Uint8Array) => number,
): Generator<Uint8Array[]> {
  let best = scoreByWords(reading.key);
  for (let round = 0, before = -Infinity; round < POLISH_ROUNDS && best > before; round++) {
    before = best;
    const changes = openSymbols(pinned)
      .flatMap((symbol) =>
        range(letters)
          .filter((letter) => letter !== reading.key[symbol])
          .map((letter) => ({ symbol, letter, gain: reading.gain(symbol, letter) })),
      )
      .filter(({ gain }) => gain > -POLISH_MARGIN)
      .toSorted((a, b) => b.gain - a.gain);
    for (const { symbol, letter } of changes.slice(0, MOST_POLISHED)) {
      const key = reading.key.with(symbol, letter);
      const score = scoreByWords(key);
      if (score <= best) continue;
      best = score;
      reading.change(symbol, letter, reading.gain(symbol, letter));
      yield [key];
    }
  }
}

/** Anneals from fresh starts until two of them agree, and polishes the best. */
export function* search(
  homophonic: Homophonic,
  { language, depth, cribs, best: earlier }: SearchContext,
): Generator<Uint8Array[], void, void> {
  const { message, sample, spacing, pinned } = homophonic;
  const { symbols } = sample;
  const random = createRandom(depth, 'homophonic');
  const readingOf = (part: Message): Reading =>
    new Reading(part.symbols, pinned.length, language.letterNgrams);
  const reading = readingOf(sample);
  // A rare symbol may first occur beyond the sample.
  const whole = sample === message ? reading : readingOf(message);
  const effort = Math.min(1, USUAL_LENGTH / symbols.length);
  const free: Annealing = {
    pinned,
    letters: language.alphabet.length,
    usesOfSymbol: symbols.length / pinned.length,
    sweeps: SWEEPS * Math.sqrt(effort),
  };
  const scoreText = plaintextScorer(language, sample, spacing);
  const scoreByWords = (key: Uint8Array): number =>
    scoreText(substitute(symbols, key)) +
    channelLogp(symbols, key) +
    keyLogp(key, pinned, language.letterShares);

  function* fall(annealing: Annealing): Generator<Uint8Array[]> {
    for (const _pause of anneal(reading, annealing, random)) yield [];
    whole.setKey(reading.key);
    climb(whole, annealing);
  }

  let best = earlier && { key: earlier, score: scoreByWords(earlier) };
  for (let i = 0; i < FALLS[depth] * Math.sqrt(effort); i++) {
    yield* fall(free);
    if (cribs.length > 0) {
      yield [whole.key.slice()];
      yield* fall({ ...free, pinned: withCribs(homophonic, cribs, whole.key) });
    }
    const key = whole.key.slice();
    yield [key];
    const agreeing = symbols.filter((symbol) => key[symbol] === best?.key[symbol]).length;
    const score = scoreByWords(key);
    if (!best || score > best.score) best = { key, score };
    if (agreeing >= AGREEMENT * symbols.length) break;
  }
  if (!best || depth === 0) return;
  whole.setKey(best.key);
  yield* polish(whole, { ...free, pinned: withCribs(homophonic, cribs, best.key) }, scoreByWords);
}
