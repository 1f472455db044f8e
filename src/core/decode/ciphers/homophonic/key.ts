// A key gives each symbol of a message its letter. It is written by letters: "a=12,40 b=7", or "a=+Δ b=k".
import { range } from '../../../arrays';
import { InputError, quote } from '../../../input-error';
import { fold, letterCode, LETTERS, OPEN } from '../../language/alphabet';
import type { Message, SymbolKind } from '../../message/message';
import { createRandom, randomIndex, shuffle, type Random } from '../../../random';
import { signsOf } from '../../message/reading/many-symbols';

const FORM = 'Give each letter its symbols, as in “a=12,40 b=7” or “a=+Δ b=k”.';

/** The symbols in a key or a clue, each as it is written. */
const spellingsIn = (written: string, kind: SymbolKind): string[] =>
  kind === 'numbers' ? written.trim().split(/[\s,-]+/) : signsOf(written.replace(/\s/g, ''));

function symbolNamed(spelling: string, { kind, names }: Message): number {
  if (kind === 'numbers') return names.indexOf(spelling.replace(/^0+(?=\d)/, ''));
  return names.indexOf(kind === 'letters' ? spelling.toLowerCase() : spelling);
}

/** From each symbol's spelling to its letter. */
function readTable(text: string, kind: SymbolKind): Map<string, number> {
  const table = new Map<string, number>();
  for (const entry of text.normalize().trim().split(/\s+/)) {
    const letter = letterCode(entry.charAt(0), LETTERS);
    if (letter < 0 || entry[1] !== '=' || entry.length < 3) throw new InputError(FORM);
    for (const spelling of spellingsIn(entry.slice(2), kind).filter(Boolean)) {
      if ((table.get(spelling) ?? letter) !== letter)
        throw new InputError(`The key gives ${quote(spelling)} to two letters.`);
      table.set(spelling, letter);
    }
  }
  return table;
}

export function readKey(text: string, message: Message): Uint8Array {
  const key = new Uint8Array(message.names.length).fill(OPEN);
  for (const [spelling, letter] of readTable(text, message.kind)) {
    const symbol = symbolNamed(spelling, message);
    if (symbol >= 0) key[symbol] = letter;
  }
  const missing = message.names[key.indexOf(OPEN)];
  if (missing) throw new InputError(`The key has no letter for ${quote(missing)}.`);
  return key;
}

export const writeKey = (key: Uint8Array, { kind, names }: Message): string =>
  [...new Set(key.toSorted())]
    .map((letter) => {
      const homophones = names.filter((_, symbol) => key[symbol] === letter);
      return `${LETTERS[letter]}=${homophones.join(kind === 'numbers' ? ',' : '')}`;
    })
    .join(' ');

/** The letters that clues such as "54=e" or "54 98 90=the" give. The other symbols are OPEN. */
export function pinnedBy(clues: string[], message: Message): Uint8Array {
  const pinned = new Uint8Array(message.names.length).fill(OPEN);
  for (const clue of clues) {
    const equals = clue.lastIndexOf('=');
    const spellings = spellingsIn(clue.slice(0, equals), message.kind);
    const plain = fold(clue.slice(equals + 1).replace(/\s/g, ''), LETTERS);
    if (!/^[a-zñ]+$/.test(plain) || plain.length !== spellings.length)
      throw new InputError(`${quote(clue)} is not a clue: give one letter for each symbol.`);
    spellings.forEach((spelling, i) => {
      const [symbol, letter] = [symbolNamed(spelling, message), LETTERS.indexOf(plain[i])];
      if (symbol < 0)
        throw new InputError(`The message has no ${quote(spelling)}, so a clue cannot name it.`);
      if (pinned[symbol] !== OPEN && pinned[symbol] !== letter)
        throw new InputError(
          `The clues conflict: ${spelling} cannot be both ${LETTERS[pinned[symbol]]} and ${plain[i]}.`,
        );
      pinned[symbol] = letter;
    });
  }
  return pinned;
}

/** The same table, with other two-digit numbers in the place of its own. */
export function renumbered(key: string, random: Random): string {
  const numbers = shuffle(random, Uint8Array.from(range(100).slice(10)));
  let next = 0;
  return key.replace(/\d+/g, () => String(numbers[next++]));
}

const kindOf = (key: string): SymbolKind =>
  /^(?:\s*\S=[\d,]+)+\s*$/.test(key) ? 'numbers' : 'symbols';

export const symbolCount = (key: string): number => readTable(key, kindOf(key)).size;

/** Keeps the word breaks, and drops the marks, which could be taken for symbols. */
export function encipher(text: string, key: string): string {
  const areNumbers = kindOf(key) === 'numbers';
  const table = [...readTable(key, kindOf(key))];
  const homophones = Array.from(LETTERS, (_, letter) => table.filter(([, own]) => own === letter));
  const random = createRandom(0, 'homophones');
  function symbolFor(letter: string): string {
    const choices = homophones[LETTERS.indexOf(letter)];
    if (choices.length === 0) throw new InputError(`The key has no symbol for ${quote(letter)}.`);
    return choices[randomIndex(random, choices.length)][0];
  }
  const alphabet = table.map(([, letter]) => LETTERS[letter]).join('');
  const words =
    fold(text, alphabet)
      .replace(/['’]/g, '')
      .match(/[a-zñ]+/g) ?? [];
  return words
    .map((word) => Array.from(word, symbolFor).join(areNumbers ? ' ' : ''))
    .join(areNumbers ? ' / ' : ' ');
}
