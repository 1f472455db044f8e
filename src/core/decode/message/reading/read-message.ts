import { range } from '../../../arrays';
import { InputError, TooManySymbols } from '../../../input-error';
import { fold, KEPT, LATIN, letterCode, LETTERS, type Alphabet } from '../../language/alphabet';
import { checkMessageLength, checkSymbolCount } from '../../../limits';
import { FLAG_BODY, LEET, withoutLeet } from '../flags';
import { cutGlyphs, foldsCase } from './glyphs';
import { spell, type Message, type SymbolKind } from '../message';
import { cutNumbers, nameNumbers } from './numbers';
import { cutAt, joinLetters, type Pieces } from './pieces';

const FEWEST_NUMBERS = 3;
/** Ordinary text has signs too, as in "<b>" or "**bold**", but few kinds of them. */
const FEWEST_DIFFERENT_SIGNS = 4;
const FEWEST_SIGNS = 8;

function cutLetters(text: string): Pieces {
  const read = withoutLeet(text);
  const letters = [...read.matchAll(/[a-zA-ZÀ-ÖØ-öø-ž]\p{M}*/gu)];
  const ends = [0, ...letters.map(({ index, 0: { length } }) => index + length)];
  const spellings = letters.map(({ index }, i) => text.slice(index, ends[i + 1]));
  const gaps = ends.map((end, i) => text.slice(end, letters[i]?.index));
  return joinLetters({ spellings, gaps }, false);
}

const CUTTERS: Record<SymbolKind, (text: string) => Pieces> = {
  letters: cutLetters,
  numbers: cutNumbers,
  symbols: cutGlyphs,
};

function detectKind(text: string): SymbolKind {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const latin = count(/[a-zA-Z]/g);
  const foreign = count(/[^\0-\x7f\s\p{P}\p{M}\p{Cf}]/gu);
  const signs = text.replace(FLAG_BODY, '').match(/[#$%&*+<=>@^_~[\]{}\\†‡¶§]/g) ?? [];
  const hasManySigns = signs.length > latin / 4 && new Set(signs).size >= FEWEST_DIFFERENT_SIGNS;
  if (foreign > latin / 2 || (hasManySigns && signs.length >= FEWEST_SIGNS)) return 'symbols';
  if (latin > 0) return 'letters';
  return cutNumbers(text).spellings.length >= FEWEST_NUMBERS ? 'numbers' : 'letters';
}

function nameSymbols(kind: SymbolKind, distinct: string[], alphabet: Alphabet): string[] {
  if (kind === 'letters') return [...LETTERS];
  return kind === 'numbers' ? nameNumbers(distinct, alphabet) : distinct.toSorted();
}

/** A letter and its combining accent are read as the one character that they make. */
export function cutPieces(written: string, override?: SymbolKind): Pieces & { kind: SymbolKind } {
  const text = written.normalize();
  const kind = override ?? detectKind(text);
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
  const spellings = pieces.spellings.map((written) => (folds ? written.toLowerCase() : written));
  const distinct = [...new Set(spellings)].filter(
    (spelling) => kind !== 'letters' || letterCode(spelling, alphabet) >= 0,
  );
  if (distinct.length === 0) throw new InputError(`The message has no ${kind} to decode.`);
  checkSymbolCount(distinct.length, kind);
  if (distinct.length > alphabet.length) {
    throw new TooManySymbols(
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

/** The letters of a–z that an accented letter or leetspeak stands for, if any. */
function keptCodes(letter: string): number[] {
  const codes = Array.from(LEET[letter] ?? fold(letter, LATIN), (plain) => letterCode(plain));
  return codes.includes(-1) ? [] : codes.map((code) => KEPT + code);
}
