import { expect, test } from 'vitest';
import { hasShared, SHARED_IS_ABSENT } from './shared-data';

export function expectClose(
  actual: number | number[],
  expected: number | number[],
  relative: number,
) {
  const [got, wanted] = [[actual].flat(), [expected].flat()];
  expect(got).toHaveLength(wanted.length);
  wanted.forEach((value, i) =>
    expect(Math.abs(got[i] - value), `${got[i]} against ${value}`).toBeLessThanOrEqual(
      relative * (Math.abs(value) || 1),
    ),
  );
}

export const testWithShared = (title: string, body: () => unknown) =>
  test(title, ({ skip }) => {
    skip(!hasShared, SHARED_IS_ABSENT);
    return body();
  });
