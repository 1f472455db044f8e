import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../src/core/input-error';
import { FUNCTIONS } from '../../../src/core/optimize/formula/functions';
import { parseFormula } from '../../../src/core/optimize/formula/parse';

test.each([
  ['-x^2', -9],
  ['(-x)^2', 9],
  ['2^-y^2', 1 / 16],
  ['2^x^y', 512],
  ['x - y - 1', 0],
  ['f(x, y) = 2x^2 - 3(y + 1)', 9],
  ['x / y * 4', 6],
  ['X**2 − y²', 5],
  ['max(x, -y) + 1e1 + .5 + 1.', 14.5],
  ['cos(π) * ln(e)', -1],
  [`x${' + x'.repeat(199)}`, 600],
])('%s at (3, 2)', (text, value) =>
  expect(parseFormula(text)([3, 2]).value).toBeCloseTo(value, 10),
);

test.each(
  [...FUNCTIONS].map(([name, f]) =>
    f.length === 1 ? `${name}(x * y / (1 + x))` : `${name}(x * y, y^2 + x)`,
  ),
)('the derivatives of %s agree with finite differences', (text) => {
  const f = parseFormula(text);
  const slope = (part, dx, dy) =>
    (f([0.7 + dx, 0.6 + dy])[part] - f([0.7 - dx, 0.6 - dy])[part]) / 2e-6;
  const { x, y, xx, xy, yy } = f([0.7, 0.6]);
  const differences = [
    slope('value', 1e-6, 0),
    slope('value', 0, 1e-6),
    slope('x', 1e-6, 0),
    slope('x', 0, 1e-6),
    slope('y', 0, 1e-6),
  ];
  [x, y, xx, xy, yy].forEach((derivative, i) => expect(derivative).toBeCloseTo(differences[i], 7));
});

test.each([
  ['x + z', 4, '“z” is not known'],
  ['|x|', 0, 'abs(x)'],
  ['x y', 2, 'such as *'],
  ['x * (y + 1', 4, 'never closed'],
  ['x + y)', 5, 'never opened'],
  ['x + * y', 4, 'value is missing'],
  ['x +', 3, 'stops'],
  ['sin x', 4, 'brackets'],
  ['1 + max(x)', 7, 'two values'],
  ['x; y', 1, '“;”'],
  ['constructor(x)', 0, 'not known'],
  ['('.repeat(51) + 'x' + ')'.repeat(51), undefined, '50 levels'],
  ['-'.repeat(51) + 'x', undefined, '50 levels'],
  ['1'.repeat(1_001), undefined, '1,000 characters'],
])('a mistake is pointed at (%#)', (text, position, cause) => {
  expect(() => parseFormula(text)).toThrow(
    expect.objectContaining({ position, message: expect.stringContaining(cause) }),
  );
});

test('any text gives a function or a clear refusal', () => {
  const token = fc.constantFrom(
    ...'x y e 2 1.5 . ( ) ( ) + - - * / ^ ² , sin( max( ['.split(' '),
    ' ',
  );
  fc.assert(
    fc.property(
      fc.oneof(
        fc.string({ unit: 'binary' }),
        fc.array(token, { maxLength: 7 }).map((parts) => parts.join('')),
      ),
      (text) => {
        try {
          return typeof parseFormula(text)([1, 2]).value === 'number';
        } catch (error) {
          return error instanceof InputError;
        }
      },
    ),
    { numRuns: 30_000 },
  );
});
