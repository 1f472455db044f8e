import { expect, test } from 'vitest';
import { range } from '../../../../src/core/arrays';
import { Beam } from '../../../../src/core/decode/search/beam';
import { createRandom, shuffle } from '../../../../src/core/random';

test.each([
  [1, 300, 1],
  [7, 300, 7],
  [50, 9.5, 10],
])('a beam of width %i and margin %d keeps the best %i offers', (width, margin, kept) => {
  const rising = Uint8Array.from(range(200));
  const beam = new Beam(new Uint8Array(3), width, margin);
  const orders = [rising, rising.toReversed(), shuffle(createRandom(1, 'beam'), rising.slice())];
  orders.forEach((offers, symbol) => {
    for (const choice of offers) beam.offer(choice - 500, 0, choice);
    beam.advance((keys, at, choice) => (keys[at + symbol] = choice));
    expect(beam.best(200).map((key) => [...key.subarray(0, symbol + 1)])).toEqual(
      range(kept).map((rank) => [...range(symbol).map(() => 199), 199 - rank]),
    );
  });
});

test('a beam keeps the best offers however far they are above its first', () => {
  const beam = new Beam(new Uint8Array(1), 2, 5_000);
  [-3_000, -2_000, -1_000, -5, -1_500, 0].forEach((score, choice) => beam.offer(score, 0, choice));
  beam.advance((keys, at, choice) => (keys[at] = choice));
  expect(beam.best(2).map(([choice]) => choice)).toEqual([5, 3]);
});
