import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { answersOf } from './answers';

/** Answers in capitals, and notes each text that it is given. */
const SOLVER = `const fs = require('node:fs');
const input = fs.readFileSync(0, 'utf8');
for (const text of input.split('\\n')) {
  fs.appendFileSync(__dirname + '/asked', text + ';');
  console.log(JSON.stringify({ plaintext: text.toUpperCase() }));
}`;

test('a build solves each text once, and a new build solves it again', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ridgewalk-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const command = join(folder, 'solver.js');
  writeFileSync(command, SOLVER);
  const solve = async (...texts) =>
    (await answersOf(command, texts, folder)).map(({ plaintext }) => plaintext);
  const asked = () => readFileSync(join(folder, 'asked'), 'utf8').split(';').toSorted().slice(1);

  expect(await solve('a', 'b\nc', 'd', 'a', 'e')).toEqual(['A', 'B\nC', 'D', 'A', 'E']);
  expect(await solve('f', 'b\nc', 'a')).toEqual(['F', 'B\nC', 'A']);
  expect(asked()).toEqual(['a', 'b\nc', 'd', 'e', 'f']);
  appendFileSync(command, '\n');
  await solve('f');
  expect(asked()).toEqual(['a', 'b\nc', 'd', 'e', 'f', 'f']);
});
