import { isSymbol } from '../../../core/decode/language/alphabet';
import type { Message } from '../../../core/decode/message/message';
import type { Decipherment } from '../../../core/decode/solver/answer/decipherment';

export interface LetterPlace {
  symbol: number;
  /** In the deciphered text. */
  at: number;
}

/** Each place becomes an element, and more than this would slow the page. */
const MOST_PLACES = 700;

export function placesOf(
  { symbols }: Message,
  { letters, gaps }: Decipherment,
  isWanted: (symbol: number) => boolean,
): LetterPlace[] {
  const places: LetterPlace[] = [];
  for (
    let i = 0, at = gaps[0].length;
    i < symbols.length;
    at += letters[i].length + gaps[++i].length
  ) {
    if (
      isSymbol(symbols[i]) &&
      isWanted(symbols[i]) &&
      places.push({ symbol: symbols[i], at }) === MOST_PLACES
    )
      break;
  }
  return places;
}
