import { sum } from '../../../arrays';
import { LATIN } from '../../language/alphabet';
import type { Language } from '../../language/language';
import { MARK_LOGP, markCount, marksLogp } from '../../message/marks';
import { opening, type Message } from '../../message/message';
import { readMessage } from '../../message/reading/read-message';
import type { Depth } from '../../search/effort';
import type { Ciphertext } from '../ciphertext';
import { MOST_WEIGHED } from '../keyed/evidence';
import { letterFitsOf } from '../keyed/letter-fits';
import { readLetters } from '../keyed/letters';
import type { Scheme } from '../keyed/scheme';
import { keySpaceOf } from './key-space';
import { NO_PADDING, paddingOf } from './padding';
import type { Route } from './routes/route';
import { searchRoute } from './search';
import type { Units } from './units';

/** Long enough for most texts to be judged by their end too, which tells a key from one that starts a row late. */
const SAMPLE_LENGTH = 450;
/** ln p that spaces which are not those of groups have moved, and as much that they have stayed. */
const SPACES_LOGP = -0.7;
/** The X's that fill a last row say nothing about the language. */
const FILLER = LATIN.indexOf('x');
const MOST_FILLERS = 11;
const PADDING_LOGP = -4;

/**
 * A transposition leaves a text with the letters of its language. All are counted, so that a text and its
 * reverse fare alike.
 */
function evidenceIn({ letterCounts }: Units, { letterShares }: Language): number {
  const fits = letterFitsOf(letterShares);
  const fillers = Math.min(MOST_FILLERS, letterCounts[FILLER]);
  const asPadding = Math.max(0, PADDING_LOGP - fillers * fits[FILLER]);
  const whole = sum(letterCounts.map((count, letter) => count * fits[letter])) + asPadding;
  return whole * Math.min(1, MOST_WEIGHED / sum(letterCounts));
}

const misplaced = new WeakMap<Units, number>();

/** What the marks would gain by standing where prose has them. Prose has a few odd ones, but not most. */
function misplacedMarks(units: Units, message: Message): number {
  const known = misplaced.get(units);
  if (known !== undefined) return known;
  const { usual, odd } = MARK_LOGP;
  const digits = message.gaps.join('').replace(/\D/g, '').length;
  const marks = sum(message.gaps.filter(Boolean).map(markCount)) - digits;
  const gain = usual * marks + odd * digits - marksLogp(message, units.spacing);
  const counted = gain > ((usual - odd) * marks) / 2 ? gain : 0;
  misplaced.set(units, counted);
  return counted;
}

/** Spaces cost nothing as marks, so a wrong key could hide one beside another or at an end. */
const straySpaces = ({ gaps }: Message): number =>
  gaps.join('a').match(/^ |(?<![.!?\n ]) {2,}| $/g)?.length ?? 0;

export function schemeOf(
  route: Route,
  units: Units,
  ciphertext: Ciphertext,
  language: Language,
): Scheme {
  const { message } = readLetters(ciphertext);
  const { written, movesAll, spacing } = units;
  const total = message.symbols.length;
  const isChosen = ciphertext.isChosen ?? false;
  const evidence = evidenceIn(units, language) + (movesAll ? misplacedMarks(units, message) : 0);
  const rarerKeys = (depth: Depth): Iterable<Uint8Array> | undefined =>
    isChosen || evidence > 0 ? route.rarerKeys?.(written.length, depth) : [];
  let paid: number | undefined;

  function plaintext(key: Uint8Array, length: number): { layout: Message; paddingLogp: number } {
    const isWhole = length >= total;
    const moved: string[] = [];
    let letters = 0;
    for (const at of route.sources(key, written.length, written.length)) {
      moved.push(written[at]);
      if (/[a-z]/i.test(written[at]) && ++letters > length && !isWhole) break;
    }
    const padding = isWhole ? paddingOf(moved, route.period(key), language) : NO_PADDING;
    const text = units.join(moved.slice(0, moved.length - padding.length));
    const read = readMessage(text, LATIN, 'letters');
    return { layout: isWhole ? read : opening(read, length), paddingLogp: padding.logp };
  }

  /** The solver has paid for the marks as they stand in the ciphertext. This puts the plaintext's in their place. */
  function channelLogp(key: Uint8Array): number {
    const { layout, paddingLogp } = plaintext(key, SAMPLE_LENGTH);
    paid ??= (marksLogp(message, spacing) * Math.min(SAMPLE_LENGTH, total)) / total;
    const strays = movesAll ? MARK_LOGP.odd * straySpaces(layout) : 0;
    return paddingLogp + strays + marksLogp(layout, spacing) - paid;
  }

  return {
    message,
    spacing,
    variant: units.variant,
    logPrior: spacing === 'words' ? SPACES_LOGP : 0,
    keyLogp: route.usualKeyLogp,
    cost: route.cost,
    evidence,
    sampleLength: SAMPLE_LENGTH,
    readKey: route.readKey,
    writeKey: route.writeKey,
    shapeOf: route.shapeOf,
    keySpace: (shape) => keySpaceOf(route, units, shape),
    decipher: (key, length) => plaintext(key, length).layout.symbols,
    layOut: (key, length) => plaintext(key, length).layout,
    prior: (key) => ({ keyLogp: route.keyLogp(key), channelLogp: channelLogp(key) }),
    search: (context) => searchRoute(route, units, isChosen, context, rarerKeys(context.depth)),
  };
}
