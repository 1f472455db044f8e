import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { range } from '../../../src/core/arrays';
import { fixed, share } from './measurement';
import { readRecords, writeRecord } from './records';
import { runParts } from './run';

let folder, file, printed;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'ridgewalk-records-'));
  file = join(folder, 'recorded.json');
});
afterEach(() => rmSync(folder, { recursive: true }));

function run(parts, options = {}) {
  printed = '';
  return runParts(Object.entries(parts), options, file, (line) => (printed += `${line}\n`));
}

const right = (hits: number) => share(range(100).map((i) => i < hits));
const solving = (hits: number, terms?) => (bench) =>
  bench.judge('exact', right(hits), 'higher', terms);

it('passes on noise, fails on a regression, and passes once that is recorded', async () => {
  await run({ solver: solving(90) }, { record: true });
  expect(await run({ solver: solving(87) })).toBe(0);
  expect(await run({ solver: solving(75) })).toBe(1);
  expect(printed).toContain('Worse than recorded:\n  solver: exact');
  expect(await run({ solver: solving(75) }, { record: true })).toBe(0);
  expect(await run({ solver: solving(75) })).toBe(0);
});

it('reports a missed target and a missing record without failing', async () => {
  expect(await run({ solver: solving(10, { target: 95 }) })).toBe(0);
  expect(printed).toMatch(/no record +misses ≥ 95/);
  expect(readRecords(file)).toEqual({});
});

it('holds a small sample to the same texts of the record', async () => {
  await run({ solver: solving(50) }, { record: true });
  const first = (hits: number) => ({
    solver: (bench) =>
      bench.judge('exact', share(range(bench.sample(100)).map((i) => i < hits)), 'higher'),
  });
  expect(await run(first(20), { sample: 20 })).toBe(0);
  expect(printed).toContain('same as 100');
  expect(await run(first(10), { sample: 20 })).toBe(1);
});

it('prints the time of each part, and the total', async () => {
  await run({ solver: solving(90), race: solving(80) });
  expect(printed).toMatch(/solver +\d:\d\d\n +race +\d:\d\d\n +total +\d:\d\d/);
});

it('records each part apart', async () => {
  await run({ solver: solving(90), race: solving(80) }, { record: true });
  await run({ race: solving(70) }, { record: true });
  const values = Object.entries(readRecords(file)).map(([key, { exact }]) => [key, exact.value]);
  expect(Object.fromEntries(values)).toEqual({ solver: 90, race: 70 });
});

it('drops the record of a figure that is gone, but not of one that was skipped', async () => {
  await run({ gone: solving(90), skipped: solving(90) }, { record: true });
  await run({ gone: () => {}, skipped: (bench) => bench.skip('No data.') }, { record: true });
  expect(readRecords(file)).toEqual({ gone: {}, skipped: { exact: right(90) } });
});

it('fails when a part breaks, keeps its record, and runs the rest', async () => {
  await run({ solver: solving(90) }, { record: true });
  const broken = () => Promise.reject(new Error('No model.'));
  expect(await run({ solver: broken, race: solving(80) }, { record: true })).toBe(1);
  expect(readRecords(file)).toEqual({ solver: { exact: right(90) }, race: { exact: right(80) } });
});

it('judges what load distorts only when idle, on the machine that recorded it', async () => {
  const waiting = (ms) => ({
    page: (bench) => bench.judge('wait', fixed(ms), 'lower', { needsIdle: true }),
  });
  await run(waiting(1), { record: true, idle: true });
  await run(waiting(9), { record: true });
  expect(await run(waiting(9))).toBe(0);
  expect(await run(waiting(9), { idle: true })).toBe(1);
  writeRecord(file, 'page', { wait: { ...fixed(1), machine: 'another' } });
  expect(await run(waiting(9), { idle: true })).toBe(0);
});

it('does not hold the user’s own texts to the records', async () => {
  await run({ solver: solving(90) }, { record: true });
  expect(await run({ solver: solving(10) }, { file: 'mine.jsonl' })).toBe(0);
});
