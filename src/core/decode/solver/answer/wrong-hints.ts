import { maxBy } from '../../../arrays';
import { InputError } from '../../../input-error';
import { CIPHERS } from '../../ciphers';
import { isKeyed, type Stage } from '../../ciphers/stage';
import { fold, LATIN } from '../../language/alphabet';
import { meaningsOf } from '../../message/hints/printed-keys';
import type { Answer } from '.';
import { isIdentity } from './symbols';

const COMPARED_LENGTH = 200;

const bare = (text: string): string => fold(text, LATIN).replace(/[^a-z\d]/g, '');

/** Keys are compared by what they do, as "zebra" and "5 3 2 4 1" are one columnar key. */
function hasKey(stage: Stage, key: string, plaintext: string): boolean {
  if (stage.key === undefined) return false;
  if (!isKeyed(stage)) return bare(stage.key) === bare(key);
  const { encipher } = CIPHERS[stage.name];
  try {
    return encipher(plaintext, key) === encipher(plaintext, stage.key);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function wrongKeys({ parse, best, parts = [], keyword = '' }: Answer): string[] {
  const stages = [best, ...parts].flatMap((part) => part.stages);
  const plaintext = bare(best.text).replace(/\d/g, '').slice(0, COMPARED_LENGTH);
  const fits = (key: string): boolean =>
    key === parse.key ||
    bare(key) === bare(keyword) ||
    stages.some((stage) => hasKey(stage, key, plaintext));
  return parse.printed.keys
    .filter((ways) => !ways.flatMap(meaningsOf).some(fits))
    .map(([key]) => key);
}

/** They are taken in whichever direction more of them hold. */
function wrongPairs({ parse: { printed, hints }, symbols, parts }: Answer): string[] {
  const { pairs } = printed;
  const written = (some: string[][]): string[] => [...new Set(some.map((pair) => pair.join('=')))];
  if (symbols.length === 0) return hints.length === 0 && !parts ? written(pairs) : [];
  /** For each symbol of the answer, how many of a pair's two sides it has. Just one is a conflict. */
  const matches = (pair: string[], side: number): number[] =>
    symbols.map(
      ({ name, letter }) =>
        Number(name.toLowerCase() === pair[side].toLowerCase().replace(/^0(?=\d)/, '')) +
        Number(letter === pair[1 - side].toLowerCase()),
    );
  const side = maxBy(
    [0, 1],
    (one) => pairs.filter((pair) => matches(pair, one).includes(2)).length,
  );
  return written(pairs.filter((pair) => matches(pair, side).includes(1)));
}

/** The keys and clues that are printed in the paste, and that the answer goes against. */
export function wrongHintsIn(answer: Answer): { keys: string[]; clues: string[] } {
  const { unsolved, parse, best, symbols } = answer;
  if (unsolved) return { keys: parse.printed.keys.map(([key]) => key), clues: [] };
  // In a text under no key, "key: name" and "x = y" are only its words.
  const isUnkeyed = !best.stages.some(isKeyed) || isIdentity(symbols);
  return isUnkeyed
    ? { keys: [], clues: [] }
    : { keys: wrongKeys(answer), clues: wrongPairs(answer) };
}
