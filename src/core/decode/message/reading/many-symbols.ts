import { InputError } from '../../../input-error';
import { LATIN, LETTERS } from '../../language/alphabet';
import { checkSymbolCount } from '../../../limits';
import type { Cryptogram } from '../cryptogram';
import { graphemes } from './glyphs';
import type { Message, SymbolKind } from '../message';
import { joinLetters, type Pieces } from './pieces';
import { cutPieces } from './read-message';

/** Prose has a capital, a digit or a sign inside a word far less often than this. */
const LEAST_MIXED_SHARE = 0.12;
const MIXED = /\p{Ll}\p{Lu}|[^\s\p{L}'’-](?=\p{L})/gu;
/** A mark with a larger share of its uses inside words is a symbol like any other. */
const MOST_INNER_SHARE = 0.3;

export const signsOf = (text: string): string[] =>
  graphemes(text.normalize().replace(/[\ufe0e\ufe0f]/g, ''));

const isBlank = (sign: string | undefined): boolean => !sign || /^[\s\p{Cf}\p{Cc}]+$/u.test(sign);

/** Every character is a symbol, and its case counts, but for marks that only ever end a word. */
function cutSigns(text: string): Pieces {
  const signs = signsOf(text);
  const innerShare = (isWanted: (sign: string) => boolean): number => {
    const followers = signs.flatMap((sign, i) => (isWanted(sign) ? [signs[i + 1]] : []));
    return followers.filter((next) => !isBlank(next)).length / followers.length;
  };
  const areApart = innerShare((sign) => !isBlank(sign)) <= MOST_INNER_SHARE;
  const marks = [...'.,;:!?'].filter(
    (mark) => !areApart && innerShare((sign) => sign === mark) === 0,
  );
  const pieces: Pieces = { spellings: [], gaps: [''] };
  for (const sign of signs) {
    if (isBlank(sign) || marks.includes(sign)) pieces.gaps[pieces.spellings.length] += sign;
    else {
      pieces.spellings.push(sign);
      pieces.gaps.push('');
    }
  }
  return joinLetters(pieces, false);
}

function cut({ text, kind: given }: Cryptogram): Pieces & { kind: SymbolKind } {
  const pieces = cutPieces(text, given);
  if (pieces.kind === 'numbers') return pieces;
  const isMixed = (text.match(MIXED)?.length ?? 0) >= LEAST_MIXED_SHARE * text.length;
  if (isMixed) return { ...cutSigns(text), kind: 'symbols' };
  if (pieces.kind === 'symbols')
    return /[a-z]/i.test(text) ? { ...pieces, ...cutSigns(text) } : pieces;
  return { ...pieces, spellings: pieces.spellings.map((letter) => letter.toLowerCase()) };
}

/** A message whose symbols are numbered from 0 in the order of their names, however many they are. */
export function readSymbols(cryptogram: Cryptogram, isChosen: boolean): Message {
  const { kind, spellings, gaps } = cut(cryptogram);
  const distinct = [...new Set(spellings)];
  checkSymbolCount(distinct.length, kind);
  if (distinct.length === 0) throw new InputError(`The message has no ${kind} to decode.`);
  if (!isChosen && (kind === 'letters' || distinct.length <= LATIN.length))
    throw new InputError('A homophonic cipher has more symbols than the alphabet has letters.');
  const names = distinct.toSorted(kind === 'numbers' ? (a, b): number => +a - +b : undefined);
  const codes = new Map(names.map((name, code) => [name, code]));
  return {
    kind,
    alphabet: LETTERS,
    symbols: Uint8Array.from(spellings, (spelling) => codes.get(spelling) ?? 0),
    kept: spellings.map(() => ''),
    capitals: new Uint8Array(spellings.length),
    gaps,
    names,
  };
}
