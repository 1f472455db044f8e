import type { Language } from '../language/language';
import type { Message, Writing } from '../message/message';
import type { Ciphertext } from './ciphertext';
import type { KeyProblem } from './key-problem';

/** Another way to write out one key's plaintext, and ln of the odds on it. */
export interface CloseCall extends Writing {
  logOdds: number;
}

/** What it takes to break one kind of cipher. It is loaded only when the solver or a race comes to that kind. */
export interface Cryptanalysis {
  /** Throws an InputError if the ciphertext or its clues cannot be of this kind. */
  problemsIn(ciphertext: Ciphertext, language: Language): KeyProblem[];
  /** Drops fillers and the like from a plaintext that starts at the start of a cycle. */
  restore?(language: Language, key: Uint8Array): (letters: Uint8Array, layout: Message) => Message;
  /** Where it is in doubt what `restore` should drop. */
  closeCalls?(language: Language, plaintext: Writing): CloseCall[];
}
