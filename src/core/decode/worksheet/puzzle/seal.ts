// Keeps an answer from being read at a glance. It is no secrecy: anyone can undo it.
import { InputError } from '../../../input-error';
import { checkMessageLength } from '../../../limits';
import { createRandom, randomIndex } from '../../../random';
import { readEncipherment, writeEncipherment, type PuzzleAnswer } from './encipherment';

const VERSION = 1;

/** Its own inverse. Without it, Decode itself would read the Base64. */
function masked(bytes: Uint8Array): Uint8Array {
  const random = createRandom(VERSION, 'seal');
  return bytes.map((byte) => byte ^ randomIndex(random, 256));
}

/** The version, a hyphen, and masked JSON in Base64url. */
export function seal(answer: PuzzleAnswer): string {
  const json = JSON.stringify([writeEncipherment(answer), answer.plain]);
  const bytes = masked(new TextEncoder().encode(json));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `${VERSION}-${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

function contentsOf(base64: string): unknown {
  try {
    const binary = atob(base64.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = masked(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    return undefined;
  }
}

export function unseal(text: string): PuzzleAnswer {
  const [, version, base64 = ''] = /^(\d+)-(.*)$/.exec(text) ?? [];
  if (Number(version) > VERSION) throw new InputError('It was made by a newer Ridgewalk.');
  const contents = contentsOf(base64);
  const [encipherment, plain]: unknown[] = Array.isArray(contents) ? contents : [];
  if (typeof encipherment !== 'string' || typeof plain !== 'string')
    throw new InputError('The puzzle’s answer is cut short or damaged.');
  checkMessageLength(plain);
  return { ...readEncipherment(encipherment), plain };
}
