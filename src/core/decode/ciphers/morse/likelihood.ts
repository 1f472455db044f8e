// ln p of what a stream holds beside its letters.
import { range, sum } from '../../../arrays';
import { letterCode } from '../../language/alphabet';
import { unevenness } from '../../message/chance';
import { MARK_LOGP } from '../../message/marks';
import {
  AFTER_LETTER,
  AFTER_WORD,
  CHARACTER_AT,
  MARKS,
  OVERLONG,
  stateAfter,
  STATES,
  UNREAD,
  X,
} from './stream';
import type { MorseSystem } from './system';

/** In prose, with the x's between letters and words. */
export const MARKS_A_LETTER = 3.8;
const RANDOM_MARK_LOGP = -Math.log(MARKS.length);
/** For a signal that Morse lacks, or a third x. */
const SLIP_LOGP = -7;
/** Of the letters of prose, those that end a word. */
const LAST_LETTER_SHARE = 0.22;
const [BREAK_LOGP, NO_BREAK_LOGP] = [LAST_LETTER_SHARE, 1 - LAST_LETTER_SHARE].map(Math.log);
export const USUAL_BREAK_LOGP =
  LAST_LETTER_SHARE * BREAK_LOGP + (1 - LAST_LETTER_SHARE) * NO_BREAK_LOGP;

/** The code of the letter that an x gives in each state, or −1. */
export const LETTER_AT = Int8Array.from(CHARACTER_AT, (character) => letterCode(character));

/** The dots and dashes that a reader in each state has yet to account for. */
export const PENDING_AT = Uint8Array.from(range(STATES), (state) =>
  Math.log2(state || AFTER_LETTER),
);

function signLogp(state: number, mark: number): number {
  if (mark !== X) return state === OVERLONG ? RANDOM_MARK_LOGP : 0;
  if (state === AFTER_WORD) return SLIP_LOGP;
  if (state === AFTER_LETTER || LETTER_AT[state] >= 0) return 0;
  if (CHARACTER_AT[state] === UNREAD) return SLIP_LOGP + RANDOM_MARK_LOGP * PENDING_AT[state];
  return MARK_LOGP[/[.,?!']/.test(CHARACTER_AT[state]) ? 'usual' : 'odd'];
}

const breakLogp = (state: number, mark: number): number =>
  state !== AFTER_LETTER ? 0 : mark === X ? BREAK_LOGP : NO_BREAK_LOGP;

/** At `3 × state + mark`. */
const tableOf = (valueAt: (state: number, mark: number) => number): Float64Array =>
  Float64Array.from(
    range(STATES).flatMap((state) => range(MARKS.length).map((mark) => valueAt(state, mark))),
  );

/** What a model of words passes over: digits, punctuation and slips. Without it, a key could gain by giving few letters. */
export const BESIDE_WORDS = tableOf(signLogp);
/** Letter n-grams pass over word breaks too. */
export const BESIDE_LETTERS = tableOf(
  (state, mark) => signLogp(state, mark) + breakLogp(state, mark),
);

/** By one of those tables. */
export function streamLogp(marks: Uint8Array, table: Float64Array): number {
  let [state, logp] = [AFTER_WORD, 0];
  for (const mark of marks) {
    logp += table[MARKS.length * state + mark];
    state = stateAfter(state, mark);
  }
  return logp + (state > AFTER_LETTER ? table[MARKS.length * state + X] : 0);
}

/** ln p of the writer's choices among the symbols of each group, under any key. A writer may favour some of them. */
export function choiceScorer(
  { isOneToOne, groups }: MorseSystem,
  symbols: Uint8Array,
): (key: Uint8Array) => number {
  if (isOneToOne) return () => 0;
  const used = [...new Set(symbols)];
  const known = new Map<string, number>();
  function logpAmong(own: number[]): number {
    const chosen = symbols.filter((symbol) => own.includes(symbol));
    const logp = Math.max(0, unevenness(chosen, own.length)) - chosen.length * Math.log(own.length);
    known.set(own.join(), logp);
    return logp;
  }
  return (key) =>
    sum(
      range(groups).map((group) => {
        const own = used.filter((symbol) => key[symbol] === group);
        return own.length < 2 ? 0 : (known.get(own.join()) ?? logpAmong(own));
      }),
    );
}

/** About what that comes to under the right key: what the symbols say beyond their marks. */
export function usualChoiceLogp(
  { isOneToOne, symbols: { length } }: MorseSystem,
  symbols: Uint8Array,
): number {
  if (isOneToOne) return 0;
  const asDrawn = Math.max(0, unevenness(symbols, length)) - symbols.length * Math.log(length);
  return Math.min(0, asDrawn - symbols.length * RANDOM_MARK_LOGP);
}
