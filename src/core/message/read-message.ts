import { range } from '../arrays';
import { InputError } from '../input-error';
import { fold, KEPT, LATIN, letterCode, LETTERS, type Alphabet } from '../language/alphabet';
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
  letters: (text) => joinLetters(cutAt(text, /[a-zA-ZÀ-ÖØ-öø-ž]\p{M}*/gu), false),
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

function nameSymbols(kind: SymbolKind, distinct: string[], alphabet: Alphabet): string[] {
  if (kind === 'letters') return [...LETTERS];
  return kind === 'numbers' ? nameNumbers(distinct, alphabet) : distinct.toSorted();
}

export function cutPieces(
  text: string,
  kind: SymbolKind = detectKind(text),
): Pieces & { kind: SymbolKind } {
  return { kind, ...CUTTERS[kind](text) };
}

/** Works out what the symbols are, unless told. */
export function readMessage(text: string, alphabet: Alphabet, override?: SymbolKind): Message {
  checkMessageLength(text);
  if (text.trim() === '') throw new InputError('The message is empty.');
  const pieces = cutPieces(text, override);
  return fromPieces(pieces.kind, pieces, alphabet);
}

/** The message as the chapter would have it: written in a–z, with each of those a symbol. */
export function readAsChapter(text: string, override?: SymbolKind): Message {
  const message = readMessage(text, LATIN, override);
  const written = spell(message, range(LATIN.length));
  return fromPieces('letters', cutAt(written, /[a-zA-Z]/g), LATIN);
}

function fromPieces(kind: SymbolKind, pieces: Pieces, alphabet: Alphabet): Message {
  const folds = kind === 'letters' || foldsCase(pieces, alphabet);
  const spellings = pieces.spellings.map((written) =>
    (folds ? written.toLowerCase() : written).normalize(),
  );
  const distinct = [...new Set(spellings)].filter(
    (spelling) => kind !== 'letters' || letterCode(spelling, alphabet) >= 0,
  );
  if (distinct.length === 0) throw new InputError(`The message has no ${kind} to decode.`);
  if (distinct.length > alphabet.length) {
    throw new InputError(
      `This does not look like a simple substitution: it has ${distinct.length} different ${kind}, and the alphabet has ${alphabet.length} letters.`,
    );
  }
  const allNames = nameSymbols(kind, distinct, alphabet);
  const names = Array.from(alphabet, (_, symbol) => allNames[symbol] ?? '');
  const symbolOf = new Map(names.map((name, symbol) => [name, symbol]));
  const [symbols, capitals]: number[][] = [[], []];
  const [kept, gaps]: string[][] = [[], [pieces.gaps[0]]];
  spellings.forEach((spelling, i) => {
    const written = pieces.spellings[i];
    const symbol = symbolOf.get(spelling);
    const codes = symbol === undefined ? keptCodes(spelling) : [symbol];
    codes.forEach((code, part) => {
      symbols.push(code);
      capitals.push(Number(part === 0 && folds && written !== written.toLowerCase()));
      kept.push(symbol === undefined && part === 0 ? written : '');
      gaps.push('');
    });
    gaps[symbols.length] += (codes.length > 0 ? '' : written) + pieces.gaps[i + 1];
  });
  return {
    kind,
    alphabet,
    symbols: Uint8Array.from(symbols),
    kept,
    capitals: Uint8Array.from(capitals),
    gaps,
    names,
  };
}

/** Nothing for a letter that is not one of a–z under its accent. */
function keptCodes(letter: string): number[] {
  const codes = Array.from(fold(letter, LATIN), (plain) => letterCode(plain));
  return codes.includes(-1) ? [] : codes.map((code) => KEPT + code);
}
