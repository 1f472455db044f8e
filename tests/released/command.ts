import { expect } from 'vitest';
import { runCommand } from '../support/command';

export async function printedBy(args: string[], input = '') {
  const { status, stdout, stderr } = await runCommand(args, input);
  expect(status, stderr).toBe(0);
  return stdout;
}

export const jsonOf = async (args: string[], input = '') =>
  JSON.parse(await printedBy([...args, '--json'], input));

export const settingsOf = (link: string) =>
  Object.fromEntries(new URLSearchParams(link.split('?')[1]));

/** Matches `value` with each number to nine digits, as engines and sums in another order round differently. */
export function nearly(value) {
  if (typeof value === 'number')
    return value === 0 ? 0 : expect.closeTo(value, 8 - Math.floor(Math.log10(Math.abs(value))));
  if (Array.isArray(value)) return value.map(nearly);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, nearly(part)]));
}
