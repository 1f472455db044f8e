import { maxBy, range } from '../../../arrays';
import { OPEN } from '../../language/alphabet';
import type { Language } from '../../language/language';
import { plaintextScorer } from '../../language/plaintext';
import { substitute, type Message, type Spacing } from '../../message/message';
import { createRandom, randomIndex } from '../../../random';
import { anneal, continuation, coolingFor } from '../../search/anneal';
import { effortAt } from '../../search/effort';
import type { SearchContext } from '../keyed/scheme';
import { channelLogp, keyLogp } from './likelihood';
import { SymbolScorer } from './scorer';
import { climb, openSymbols, SymbolWalker, type Choices } from './walker';

/** Of a probe, on a sample of `USUAL_LENGTH` or fewer symbols. A longer one needs fewer and shorter runs. */
const RUNS = 1.5;
const USUAL_LENGTH = 400;
/**
 * The quick model's short n-grams find the key as often as longer ones do, in a fraction of the time. The
 * longer ones then mend what is nearly right.
 */
const STEPS_A_SYMBOL = { rough: 3_000, fine: 250 };
/** Two runs that agree on this share of the text have found the key: wrong ones hardly agree on half. */
const AGREEMENT = 0.85;
/** Words are asked about a letter that n-grams put no further behind than this, in ln p. */
const POLISH_MARGIN = 14;
const MOST_POLISHED = 80;
const POLISH_ROUNDS = 3;
/** A reading this far behind random symbols, in ln p, is past polishing. */
const HOPELESS = 40;
/** A change that loses less than this by words is offered too, so that its letter is shown to be in doubt. */
const RIVAL_MARGIN = 6;

const USUAL_COST = 10;

export const costFor = (length: number): number => USUAL_COST * Math.min(1, length / USUAL_LENGTH);

export interface Homophonic {
  message: Message;
  sample: Message;
  spacing: Spacing;
  pinned: Uint8Array;
  quick: Language;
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
  scorer: SymbolScorer,
  { pinned, letters }: Choices,
  scoreByWords: (key: Uint8Array) => number,
): Generator<Uint8Array[]> {
  let best = scoreByWords(scorer.key);
  for (let round = 0, before = -Infinity; round < POLISH_ROUNDS && best > before; round++) {
    before = best;
    const changes = openSymbols(pinned)
      .flatMap((symbol) =>
        range(letters)
          .filter((letter) => letter !== scorer.key[symbol])
          .map((letter) => ({ symbol, letter, gain: scorer.gain(symbol, letter) })),
      )
      .filter(({ gain }) => gain > -POLISH_MARGIN)
      .toSorted((a, b) => b.gain - a.gain);
    for (const { symbol, letter } of changes.slice(0, MOST_POLISHED)) {
      const key = scorer.key.with(symbol, letter);
      const score = scoreByWords(key);
      yield score > best - RIVAL_MARGIN ? [key] : [];
      if (score <= best) continue;
      best = score;
      scorer.change(symbol, letter, scorer.gain(symbol, letter));
    }
  }
}

/** Anneals from fresh starts until two of them agree, and polishes the best. */
export function* search(
  homophonic: Homophonic,
  { language, depth, cribs, best: earlier }: SearchContext,
): Generator<Uint8Array[], void, void> {
  const { message, sample, spacing, pinned, quick } = homophonic;
  const { symbols } = sample;
  const random = createRandom(depth, 'homophonic');
  const rough = new SymbolScorer(symbols, pinned.length, quick.letterNgrams);
  const fine = new SymbolScorer(symbols, pinned.length, language.letterNgrams);
  // A rare symbol may first occur beyond the sample.
  const whole =
    sample === message
      ? fine
      : new SymbolScorer(message.symbols, pinned.length, language.letterNgrams);
  const effort = Math.sqrt(Math.min(1, USUAL_LENGTH / symbols.length));
  const free: Choices = { pinned, letters: language.alphabet.length };
  const symbolSteps = effort * pinned.length;
  const logKeyCount = pinned.length * Math.log(free.letters);
  const cycle = coolingFor(symbols.length, logKeyCount, STEPS_A_SYMBOL.rough * symbolSteps);
  const ending = continuation(cycle, STEPS_A_SYMBOL.fine * symbolSteps);
  const scoreText = plaintextScorer(language, sample, spacing);
  const scoreByWords = (key: Uint8Array): number =>
    scoreText(substitute(symbols, key)) +
    channelLogp(symbols, key) +
    keyLogp(key, pinned, language.letterShares);

  function run(choices: Choices): Uint8Array {
    const { letters, pinned: known } = choices;
    rough.setKey(known.map((letter) => (letter === OPEN ? randomIndex(random, letters) : letter)));
    fine.setKey(anneal(new SymbolWalker(rough, choices, random), cycle, random));
    fine.setKey(anneal(new SymbolWalker(fine, choices, random), ending, random));
    climb(fine, choices);
    return fine.key.slice();
  }

  let best = earlier && { key: earlier, score: scoreByWords(earlier) };
  for (let i = 0; i < RUNS * effortAt(depth) * effort; i++) {
    let key = run(free);
    if (cribs.length > 0) {
      yield [key];
      key = run({ ...free, pinned: withCribs(homophonic, cribs, key) });
    }
    yield [key];
    const agreeing = symbols.filter((symbol) => key[symbol] === best?.key[symbol]).length;
    const score = scoreByWords(key);
    if (!best || score > best.score) best = { key, score };
    if (agreeing >= AGREEMENT * symbols.length) break;
  }
  if (!best || best.score < -symbols.length * Math.log(pinned.length) - HOPELESS) return;
  const steered = { ...free, pinned: withCribs(homophonic, cribs, best.key) };
  whole.setKey(best.key);
  const unseen = best.key.map((letter, symbol) =>
    symbols.includes(symbol) ? letter : steered.pinned[symbol],
  );
  climb(whole, { ...free, pinned: unseen });
  yield [whole.key.slice()];
  yield* polish(whole, steered, scoreByWords);
}
