// Starts and bounds as people type them, in the command and in links: "k=0.1", "k=0..", "k=0..2", and "k=2" to fix it.
import type { Extent } from '../../arrays';
import { InputError, quote } from '../../input-error';

function readPair(text: string, example: string): [name: string, value: string] {
  const [, name, value] = /^\s*([^=]*?)\s*=\s*(\S.*?)\s*$/.exec(text) ?? [];
  if (!name) throw new InputError(`${quote(text)} is not written as ${example}.`);
  return [name, value];
}

function readNumber(text: string): number {
  const value = Number(text.replace('−', '-'));
  if (Number.isFinite(value)) return value;
  throw new InputError(`${quote(text)} is not a number. Write decimals with a point.`);
}

const itemsIn = (list: string): string[] => list.split(/[,;]/).filter((item) => item.trim() !== '');

export const readStarts = (list: string): [string, number][] =>
  itemsIn(list).map((item) => {
    const [name, value] = readPair(item, 'k=0.1');
    return [name, readNumber(value)];
  });

export const readBounds = (list: string): [string, Extent][] =>
  itemsIn(list).map((item) => {
    const [name, value] = readPair(item, 'k=0..2');
    const [, low = value, high = value] = /^(.*?)\s*\.\.\s*(.*)$/.exec(value) ?? [];
    return [
      name,
      [low === '' ? -Infinity : readNumber(low), high === '' ? Infinity : readNumber(high)],
    ];
  });
