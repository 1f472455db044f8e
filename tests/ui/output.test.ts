import { expect, test } from 'vitest';
import { toCsv } from '../../src/core/text/csv';
import { formatNumber } from '../../src/ui/format';
import { unitScale } from '../../src/ui/plot/axis';

test('exported text cannot run as a formula, and numbers stay numbers', () => {
  expect(
    toCsv([
      ['=cmd()', '@a\nb', ' +1', 'plain'],
      [-1.5, NaN, 1e-30, '-x'],
    ]),
  ).toBe(`\ufeff"'=cmd()","'@a\nb","' +1",plain\r\n-1.5,,1e-30,"'-x"\r\n`);
});

test('numbers are written for reading', () => {
  expect(
    [1612442.2, -0.012345, 1e-7, 2.5e10, 1e100, -0].map((value) => formatNumber(value)),
  ).toEqual(['1,612,442', '−0.01235', '1e−7', '2.5e10', '1e100', '0']);
});

test('a log axis puts zero on its floor, and labels decades', () => {
  const scale = unitScale({ label: '', scale: 'log', domain: [1e-6, 100] });
  expect([0, 1e-6, 0.01, 100].map(scale.toUnit)).toEqual([0, 0, 0.5, 1]);
  expect([...scale.ticks(5).values()]).toEqual(['1e−6', '0.0001', '0.01', '1', '100']);
});

test('ticks far from zero can be told apart, and an empty range still has some', () => {
  for (const domain of [
    [1.7e9, 1.7e9 + 50],
    [3, 3],
    [Infinity, -Infinity],
  ]) {
    const labels = [...unitScale({ label: '', domain }).ticks(5).values()];
    expect(new Set(labels).size).toBeGreaterThan(2);
    expect(new Set(labels).size).toBe(labels.length);
  }
});
