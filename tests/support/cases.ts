import { readFileSync } from 'node:fs';
import { range } from '../../src/core/arrays';
import { lettersOf } from './context';

export const casesIn = (file: string) =>
  readFileSync(`tests/reference/${file}.jsonl`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** The share of the wanted letters that are wrong, where they best line up with the text's. */
export function wrongShare(text: string, wanted: string) {
  const [found, letters] = [lettersOf(text), [...lettersOf(wanted)]];
  const wrongFrom = (start) => letters.filter((letter, i) => letter !== found[start + i]).length;
  return Math.min(...range(found.length + 1).map(wrongFrom)) / letters.length;
}
