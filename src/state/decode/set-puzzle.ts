import { cached } from '../../core/cached';
import { isEncipherment, keyBetween } from '../../core/decode/ciphers/substitution/key';
import { InputError } from '../../core/input-error';
import { fromCodes } from '../../core/decode/language/alphabet';
import { ciphertextOf, type PuzzleAnswer } from '../../core/decode/worksheet/puzzle/encipherment';
import { defaultSettings, MESSAGE_SETTINGS } from '../settings/setting-table';
import type { Inputs } from '../settings/inputs';

/** A puzzle whose answer is known, because it was set here or came in a link. */
export interface SetPuzzle {
  answer: PuzzleAnswer;
  /** The ciphertext alone. */
  text: string;
  title: string;
  hint: string;
}

type Known = Pick<Inputs, 'text' | 'plain' | 'enciphered' | 'sealed' | 'title' | 'hint'>;

function answerIn({ text, plain, enciphered, sealed }: Known): PuzzleAnswer | null {
  if (!plain) return sealed;
  if (enciphered) return { ...enciphered, plain };
  // Earlier releases kept no key, and knew only this cipher.
  if (!isEncipherment(plain, text)) return null;
  return {
    cipher: 'substitution',
    layout: 'words',
    key: fromCodes(keyBetween(plain, text)),
    plain,
  };
}

function ciphertextIfAny(answer: PuzzleAnswer): string {
  try {
    return ciphertextOf(answer);
  } catch (error) {
    if (error instanceof InputError) return '';
    throw error;
  }
}

const joined = (...parts: string[]): string => parts.filter(Boolean).join(' ');

/**
 * Nothing unless the message still holds the whole ciphertext. What was typed before and after it in
 * the message's box counts as title and hint.
 */
export function setPuzzleIn(inputs: Known): SetPuzzle | undefined {
  const answer = answerIn(inputs);
  const text = answer && ciphertextIfAny(answer);
  const at = text ? inputs.text.lastIndexOf(text) : -1;
  if (!answer || !text || at < 0) return undefined;
  const [before, after] = [inputs.text.slice(0, at), inputs.text.slice(at + text.length)];
  // A letter that touches the ciphertext has changed its first or last word.
  if (/[\p{L}\p{N}]$/u.test(before) || /^[\p{L}\p{N}]/u.test(after)) return undefined;
  return {
    answer,
    text,
    title: joined(inputs.title, before.trim()),
    hint: joined(inputs.hint, after.trim()),
  };
}

const sealedTextOf = cached((sealed: PuzzleAnswer) => ciphertextIfAny(sealed).trim());

/** The answer that came with someone else's puzzle, while the message is that puzzle. It is quick to ask. */
export function sealedAnswerIn({ sealed, text }: Inputs): PuzzleAnswer | undefined {
  return sealed && sealedTextOf(sealed) === text.trim() ? sealed : undefined;
}

/** The inputs as whoever is to solve the puzzle gets them. */
export function coveredCopy(inputs: Inputs): Inputs {
  const { text, title, hint, language, cipher, reading, symbols, spacing } = inputs;
  const fresh = { ...inputs, ...defaultSettings(MESSAGE_SETTINGS), language, covered: true };
  const puzzle = setPuzzleIn(inputs);
  // With no answer to send, the solver needs what it was told of how to read the message.
  if (!puzzle) return { ...fresh, text, title, hint, cipher, reading, symbols, spacing };
  const { answer, ...shown } = puzzle;
  return { ...fresh, ...shown, sealed: answer };
}
