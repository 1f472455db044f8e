import { caesarKey } from '../cipher/key';
import { InputError } from '../input-error';
import { LETTER_COUNT, LETTERS } from '../language/alphabet';
import { checkMessageLength } from '../limits';
import { cutGlyphs, foldsCase } from './glyphs';
import { spell, type Message, type SymbolKind } from './message';
import { cutNumbers, nameNumbers } from './numbers';
import { cutAt, joinLetters, type Pieces } from './pieces';

const FEWEST_NUMBERS = 3;
/** Ordinary text has signs too, as in "<b>" or "**bold**", but few kinds of them. */
const FEWEST_DIFFERENT_SIGNS = 4;
const FEWEST_SIGNS = 8;

const CUTTERS: Record<SymbolKind, (text: string) => Pieces> = {
  letters: (text) => joinLetters(cutAt(text, /[a-zA-Z](?!\p{M})/gu), false),
  numbers: cutNumbers,
  symbols: cutGlyphs,
};

function detectKind(text: string): SymbolKind {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const latin = count(/[a-zA-Z]/g);
  const foreign = count(/[^\0-\x7f\s\p{P}\p{M}\p{Cf}]/gu);
  const signs = text.match(/[#$%&*+<=>@^_~[\]{}\\†‡¶§]/g) ?? [];
  const hasManySigns = signs.length > latin / 4 && new Set(signs).size >= FEWEST_DIFFERENT_SIGNS;
  if (foreign > latin / 2 || (hasManySigns && signs.length >= FEWEST_SIGNS)) return 'symbols';
  if (latin > 0) return 'letters';
  return cutNumbers(text).spellings.length >= FEWEST_NUMBERS ? 'numbers' : 'letters';
}

function nameSymbols(kind: SymbolKind, distinct: string[]): string[] {
  if (kind === 'letters') return [...LETTERS];
  return kind === 'numbers' ? nameNumbers(distinct) : distinct.toSorted();
}

/** The message as the chapter would have it: written in a–z, with each of those a symbol. */
export function inPlainLetters(message: Message): Message {
  const written = spell(message, caesarKey(0), message.gaps);
  return fromPieces('letters', cutAt(written, /[a-zA-Z]/g));
}

/** Works out what the symbols are, unless told. */
export function readMessage(text: string, override?: SymbolKind): Message {
  checkMessageLength(text);
  if (text.trim() === '') throw new InputError('The message is empty.');
  const kind = override ?? detectKind(text);
  return fromPieces(kind, CUTTERS[kind](text));
}

function fromPieces(kind: SymbolKind, pieces: Pieces): Message {
  if (pieces.spellings.length === 0) throw new InputError(`The message has no ${kind} to decode.`);

  const folds = kind === 'letters' || foldsCase(pieces);
  const spellings = pieces.spellings.map((written) => (folds ? written.toLowerCase() : written));
  const distinct = [...new Set(spellings)];
  if (distinct.length > LETTER_COUNT) {
    throw new InputError(
      `This does not look like a simple substitution of English: it has ${distinct.length} different ${kind}, and English has ${LETTER_COUNT} letters.`,
    );
  }
  const names = nameSymbols(kind, distinct);
  const symbolOf = new Map(names.map((name, symbol) => [name, symbol]));
  return {
    kind,
    symbols: Uint8Array.from(spellings, (spelling) => symbolOf.get(spelling) ?? 0),
    capitals: Uint8Array.from(spellings, (spelling, i) => Number(spelling !== pieces.spellings[i])),
    gaps: pieces.gaps,
    names: Array.from(LETTERS, (_, symbol) => names[symbol] ?? ''),
  };
}
