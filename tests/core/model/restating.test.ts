import { round } from 'es-toolkit';
import { expect, test } from 'vitest';
import { range } from '../../../src/core/arrays';
import { restates } from '../../../src/core/model/terms/auto/restating';
import { createRandom, randomNormal } from '../../../src/core/random';
import { tableOfColumns } from '../../support/tables';

const random = createRandom(1, 'restating');
const CELSIUS = range(60).map(() => 20 + 6 * randomNormal(random));

function isRestated(column: number[], response: number[]) {
  const [x, y] = tableOfColumns({ column, response }).columns;
  return restates(x, y);
}

test.each([0, 1, 2])(
  'other units restate the response, though rounded to %i decimals',
  (decimals) => {
    const shown = (values) => values.map((value) => round(value, decimals));
    expect(isRestated(shown(CELSIUS.map((value) => 1.8 * value + 32)), shown(CELSIUS))).toBe(true);
    expect(
      isRestated(
        CELSIUS.map((value) => round(Math.log(value), 2)),
        shown(CELSIUS),
      ),
    ).toBe(true);
  },
);

test('a close predictor does not, whatever its scale, and nor does a like score out of five', () => {
  const measured = CELSIUS.map((value) => round(value + 0.1 * randomNormal(random), 2));
  const response = CELSIUS.map((value) => round(value, 2));
  for (const scale of [1, 1e-9])
    expect(
      isRestated(
        measured.map((value) => Number((value * scale).toPrecision(4))),
        response,
      ),
    ).toBe(false);
  const scores = range(60).map((row) => 1 + (row % 5));
  expect(isRestated(scores.with(0, 2).with(7, 4), scores)).toBe(false);
});
