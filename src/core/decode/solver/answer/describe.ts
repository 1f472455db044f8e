import { CIPHERS, FIRST_CIPHER } from '../../ciphers';
import type { Answer } from '.';

/** How the paste was read, in a few words. Empty for a plain substitution. */
export const describeReading = ({ parse, isLooselySpelt }: Answer): string =>
  parse.layers.map(({ description }) => description).join(', then ') ||
  (isLooselySpelt ? 'Loosely spelt' : '');

/** A longer key, such as a table of homophones, is too long for a line. */
const LONGEST_SHOWN_KEY = 40;

function describeSubstitution({ parse, keyName, symbols, best }: Answer): string | undefined {
  const isKeyed = symbols.some(({ symbol }) => best.key[symbol] !== symbol);
  return keyName ?? (isKeyed && parse.layers.length > 0 ? CIPHERS[FIRST_CIPHER].name : undefined);
}

function describeKeyed({ id, key = '', variant }: NonNullable<Answer['cipher']>): string {
  const shown = /^-?[a-z]+$/.test(key) ? key.toUpperCase() : key;
  const withKey = key && key.length <= LONGEST_SHOWN_KEY ? ` with key ${shown}` : '';
  return CIPHERS[id].name + withKey + (variant ? `, ${variant}` : '');
}

/** Each layer from the outside in, and the key. Empty for a plain substitution whose key has no name. */
export function describeLayers(answer: Answer): string {
  const { parse, cipher } = answer;
  return [
    ...parse.layers.map(({ description }) => description),
    cipher && (cipher.id === FIRST_CIPHER ? describeSubstitution(answer) : describeKeyed(cipher)),
  ]
    .filter(Boolean)
    .join(', then ');
}
