import { cached } from '../../cached';
import { LETTERS, type Alphabet } from '../language/alphabet';
import { excerpt } from './excerpt';
import type { Message, Spacing, SymbolKind } from './message';
import { readMessage } from './reading/read-message';

/** The part of a paste that is under a key, once any code is undone. It tells nothing of that key. */
export interface Cryptogram {
  text: string;
  clues: readonly string[];
  /** Detected if left out. */
  kind?: SymbolKind;
  spacing?: Spacing;
  /** Whether a hyphen between letters stands inside one word, as in "co-operate". */
  joinsHyphens?: boolean;
  /** How a letter of the text was written in the paste, where that was not as itself. */
  names?: Record<string, string>;
}

function read({ text, kind, names }: Cryptogram, alphabet: Alphabet): Message {
  const message = readMessage(text, alphabet, kind);
  if (!names) return message;
  const written = message.names.map((name, symbol) => names[LETTERS[symbol]] ?? name);
  const heedsCase = written.some((name) => name !== name.toLowerCase());
  return { ...message, names: written, kind: heedsCase ? 'symbols' : 'letters' };
}

const messagesOf = cached<Cryptogram, Map<Alphabet, Message>>(() => new Map());

/** Every kind of cipher reads the same cryptogram, in every language, so each message is kept. */
export function readCryptogram(cryptogram: Cryptogram, alphabet: Alphabet): Message {
  const known = messagesOf(cryptogram);
  const message = known.get(alphabet) ?? read(cryptogram, alphabet);
  known.set(alphabet, message);
  return message;
}

const excerptOf = cached(excerpt);

/** The part of the cryptogram's message that is searched and scored. */
export function sampleOf({ joinsHyphens }: Cryptogram, message: Message): Message {
  const sample = excerptOf(message);
  if (!joinsHyphens) return sample;
  // A lone letter stays a word, or "x-ray" would be bent into "gray".
  const joins = (gap: string, at: number): boolean =>
    gap === '-' && at > 1 && sample.gaps[at - 1] === '';
  return { ...sample, gaps: sample.gaps.map((gap, at) => (joins(gap, at) ? '' : gap)) };
}
