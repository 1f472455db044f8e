import { InputError, quote } from '../../../input-error';
import { LATIN, LETTERS } from '../../language/alphabet';
import { shownName, symbolsIn, type Message } from '../../message/message';
import { invertKey, isShift, readKey } from './key';

const FORMS = 'a shift such as 3, a keyword, all 26 letters, or pairs such as X=e Q=t';

/** A key that the user has written, as one clue for each symbol of the message that it settles. */
export function cluesFromKey(text: string, message: Message): string[] {
  const parts = text.trim().split(/,?\s+|(?<==.),/);
  const symbols = symbolsIn(message.symbols);
  if (parts.every((part) => /.=\p{L}$/u.test(part))) {
    // A whole key may name symbols that this message does not use.
    const used = new Set(symbols.map((symbol) => message.names[symbol].toLowerCase()));
    const pairs = parts.filter((pair) => used.has(pair.slice(0, -2).toLowerCase()));
    if (pairs.length === 0) throw new InputError('The key names no symbol of this message.');
    return pairs;
  }
  if (!isShift(text) && !/^[a-z\s,]+$/i.test(text))
    throw new InputError(`${quote(text)} is no key for a simple substitution. Give ${FORMS}.`);
  if (message.kind === 'symbols')
    throw new InputError('These symbols have no order, so give their key as pairs such as X=e.');
  const key = invertKey(readKey(text));
  return symbols
    .filter((symbol) => symbol < LATIN.length)
    .map((symbol) => `${shownName(message, symbol)}=${LETTERS[key[symbol]]}`);
}
