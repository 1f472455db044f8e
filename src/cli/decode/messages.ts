import { CIPHER_CHOICES, cipherOf } from '../../core/decode/ciphers';
import { READING_CHOICES } from '../../core/decode/ciphers/codes/catalog';
import { DIGIT_KEYS } from '../../core/decode/ciphers/digits';
import { decodeText } from '../../core/text/decode-text';
import { detectEncoding } from '../../core/text/detect-encoding';
import { InputError } from '../../core/input-error';
import { LANGUAGE_CHOICES, languageOf } from '../../core/decode/language/languages';
import { checkMessageLength } from '../../core/limits';
import { SPACINGS, SYMBOL_KINDS } from '../../core/decode/message/message';
import type { Puzzle } from '../../core/decode/solver/puzzle';
import { oneOf } from '../arguments';
import { readInput } from '../input';
import { print } from '../output';

/** Of every command that takes cryptograms. */
export const MESSAGE_OPTIONS = {
  lines: { type: 'boolean' },
  clue: { type: 'string', multiple: true },
  language: { type: 'string' },
  cipher: { type: 'string' },
  reading: { type: 'string' },
  symbols: { type: 'string' },
  spacing: { type: 'string' },
  json: { type: 'boolean' },
} as const;

export interface GivenMessage {
  puzzle: Puzzle;
  /** Starts a remark about the message: "Line 3: ", or nothing if it is the whole input. */
  place: string;
  /** For the progress line: "message 3 of 40". */
  name: string;
}

export async function readMessages(
  file: string | undefined,
  options: {
    lines?: boolean;
    clue?: string[];
    language?: string;
    cipher?: string;
    key?: string;
    reading?: string;
    symbols?: string;
    spacing?: string;
    digits?: string;
  },
): Promise<GivenMessage[]> {
  const language = languageOf(oneOf('language', options.language, LANGUAGE_CHOICES) ?? 'auto');
  const cipher = cipherOf(oneOf('cipher', options.cipher, CIPHER_CHOICES) ?? 'auto');
  if (options.key !== undefined && !cipher)
    throw new InputError('A key needs its kind of cipher to be named, with --cipher.');
  const reading = oneOf('reading', options.reading, READING_CHOICES);
  const kind = oneOf('symbols', options.symbols, SYMBOL_KINDS);
  const spacing = oneOf('spacing', options.spacing, SPACINGS);
  const digits = oneOf('digits', options.digits, DIGIT_KEYS);
  const bytes = await readInput(file);
  const { text: input } = decodeText(bytes, await detectEncoding(bytes));
  if (input.trim() === '') throw new InputError('The message is empty.');
  const texts = options.lines ? input.split('\n') : [input.replace(/\n$/, '')];
  texts.forEach(checkMessageLength);
  return texts
    .map((text, index) => ({
      puzzle: {
        text,
        clues: options.clue ?? [],
        language,
        cipher,
        key: options.key,
        reading,
        kind,
        spacing,
        digits,
      },
      place: options.lines ? `Line ${index + 1}: ` : '',
    }))
    .filter(({ puzzle }) => puzzle.text.trim() !== '')
    .map((message, index, { length }) => ({
      ...message,
      name: length > 1 ? `message ${index + 1} of ${length}` : 'the message',
    }));
}

/** A bad line costs only itself. Its `standIn` is printed, so that answers stay level with their messages. */
export async function answerEach(
  messages: GivenMessage[],
  answer: (message: GivenMessage) => void | Promise<void>,
  standIn: (text: string, error: string) => string,
): Promise<void> {
  for (const message of messages) {
    try {
      await answer(message);
    } catch (error) {
      if (!(message.place && error instanceof InputError)) throw error;
      await print(standIn(message.puzzle.text, error.message));
      console.error(message.place + error.message);
      process.exitCode = 1;
    }
  }
}
