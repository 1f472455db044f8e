import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test('the encoding detector is built once, in a file of its own, and kept for offline use', () => {
  const read = (name) => readFileSync(`dist/app/${name}`, 'utf8');
  const holders = readdirSync('dist/app/assets').filter((name) =>
    read(`assets/${name}`).includes('[jschardet]'),
  );
  expect(holders).toEqual([expect.stringMatching(/^jschardet/)]);
  expect(read('sw.js')).toContain(holders[0]);
});
