import type { LetterModel } from '../../../language/model/letter-model';
import { BESIDE_LETTERS, LETTER_AT, PENDING_AT } from '../likelihood';
import { AFTER_LETTER, MARKS, stateAfter, X } from '../stream';
import type { MorseSystem } from '../system';

/** About what a mark of prose scores. It is charged ahead of a signal's end, or a key would gain by putting that off. */
const PENDING_LOGP = -0.7;

/** Scores a ciphertext under a key by letter n-grams, a stretch at a time. */
export class StreamReader {
  state = AFTER_LETTER;
  context: number;

  constructor(
    readonly system: MorseSystem,
    readonly symbols: Uint8Array,
    readonly model: LetterModel,
  ) {
    this.context = model.emptyContext;
  }

  restart(): void {
    this.state = AFTER_LETTER;
    this.context = this.model.emptyContext;
  }

  /** ln p of the symbols from `start` up to `end`, going on from the reader's state. The key starts at `keys[offset]`. */
  read(start: number, end: number, keys: Uint8Array, offset: number = 0): number {
    const { symbols, model } = this;
    const { width, marks } = this.system;
    let { state, context } = this;
    let logp = -PENDING_LOGP * PENDING_AT[state];
    for (let at = start; at < end; at++) {
      const first = width * keys[offset + symbols[at]];
      for (let i = first; i < first + width; i++) {
        const mark = marks[i];
        logp += BESIDE_LETTERS[MARKS.length * state + mark];
        if (mark === X && LETTER_AT[state] >= 0) {
          logp += model.logp(context, LETTER_AT[state]);
          context = model.extend(context, LETTER_AT[state]);
        }
        state = stateAfter(state, mark);
      }
    }
    this.state = state;
    this.context = context;
    return logp + PENDING_LOGP * PENDING_AT[state];
  }

  /** Of the whole text. */
  logp(key: Uint8Array): number {
    this.restart();
    return this.read(0, this.symbols.length, key);
  }
}
