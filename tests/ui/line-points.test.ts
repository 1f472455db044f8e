import { expect, test } from 'vitest';
import { linePoints } from '../../src/ui/plot/line-points';
import { areaOf } from '../../src/ui/plot/series';

const axis = { label: '', domain: [0, 100] };
const area = areaOf(axis, axis, 100, 100);

test('a crawl keeps a point for each half pixel, and its end', () => {
  const x = [0, 0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.3];
  expect(
    linePoints(
      area,
      x,
      x.map(() => 0),
    ),
  ).toEqual(['0,100', '0.6,100', '1.2,100', '1.3,100']);
});

test('a point that is not a number is left out', () => {
  expect(linePoints(area, [10, 20, 30], [10, NaN, 30])).toEqual(['10,90', '30,70']);
});
