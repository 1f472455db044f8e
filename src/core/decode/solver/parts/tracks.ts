// A key that was found for one stretch is tried on the whole message, at every phase.
import { range } from '../../../arrays';
import type { Cryptanalysis } from '../../ciphers/cryptanalysis';
import { CIPHERS } from '../../ciphers';
import { isSymbol, KEPT, LATIN, LETTERS } from '../../language/alphabet';
import type { Language } from '../../language/language';
import { lettersOf, sliceOf, spell, substitute, type Message } from '../../message/message';
import { readMessage } from '../../message/reading/read-message';
import type { Span } from '../../message/spans';
import type { Answer } from '../answer';
import type { Parameters } from '../parameters';
import { letterGains } from './stretches';

/** What the solver made of one span of the message's letters. */
export interface Finding {
  answer: Answer;
  span: Span;
  /** ln p of its key. */
  keyLogp: number;
  restore: Cryptanalysis['restore'];
  /** Whether the span was chosen to suit an earlier finding, which this one replaces. */
  isRefit: boolean;
}

/** A plaintext letter for each letter of the message, under one key at one phase. */
export interface Track {
  finding: Finding;
  /** How many letters of the key's cycle come before the message's first. */
  phase: number;
  /** Left out where the finding's letters do not line up with the message's. Its span then stands or falls whole. */
  letters?: Uint8Array;
  gains: Float32Array;
}

const AS_WRITTEN = Uint8Array.from({ length: KEPT + LETTERS.length }, (_, code) => code % KEPT);
/** For each letter of a span that stands whole. It outweighs any other track. */
const WHOLE_SPAN_GAIN = 3;

export const textOfMessage = (message: Message): string => spell(message, AS_WRITTEN);

/** Undefined unless the answer's innermost cipher works along its text. */
export const cycleOf = ({ cipher, best }: Answer): number | undefined =>
  cipher && !cipher.reversal && best.letters.length > 0
    ? CIPHERS[cipher.id].cycle?.(best.key, cipher.variant)
    : undefined;

/** The message's plaintext, as if `phase` other letters came first. */
function decipheredAt(
  message: Message,
  { cipher, best: { key } }: Answer,
  phase: number,
  cycle: number,
): Uint8Array {
  const keyForm = cipher && CIPHERS[cipher.id].keyForm;
  if (!keyForm) return substitute(message.symbols, key);
  // A cipher of pairs or triples needs its last one whole. To a block's key, a letter more would be a last block more.
  const over = (phase + message.symbols.filter(isSymbol).length) % cycle;
  const isShort = over > 0 && CIPHERS[cipher.id].group === 'Pairs and triples';
  const filler = isShort ? 'a'.repeat(cycle - over) : '';
  const text = 'a'.repeat(phase) + textOfMessage(message) + filler;
  const ciphertext = {
    text,
    clues: [],
    kind: 'letters',
    keyed: 'usually',
    isDecoded: false,
  } as const;
  const plaintext = keyForm.decipherer(ciphertext, cipher.variant).plaintext(key, text.length);
  return lettersOf(readMessage(plaintext, LATIN, 'letters')).slice(
    phase,
    phase + message.symbols.length,
  );
}

/** `isAligned` says whether the finding read the message's own letters, with no further stage taken off. */
export function tracksOf(
  finding: Finding,
  isAligned: boolean,
  message: Message,
  language: Language,
  parameters: Parameters,
): Track[] {
  const { answer, span } = finding;
  const { length } = message.symbols;
  const cycle = isAligned ? cycleOf(answer) : undefined;
  if (cycle === undefined) {
    const gains = new Float32Array(length).fill(-Infinity).fill(WHOLE_SPAN_GAIN, ...span);
    return [{ finding, phase: 0, gains }];
  }
  // A key that never repeats says nothing of what came before its span.
  const start = cycle === Infinity ? span[0] : 0;
  return range(cycle === Infinity ? 1 : cycle).map((phase) => {
    const letters = lettersOf(message);
    letters.set(decipheredAt(sliceOf(message, start, length), answer, phase, cycle), start);
    return {
      finding,
      phase,
      letters,
      gains: letterGains(letters, language, parameters).fill(-Infinity, 0, start),
    };
  });
}
