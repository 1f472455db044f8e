import type { Answer } from '.';

/** How the paste was read, in a few words. Empty for a plain substitution. */
export const describeReading = ({ parse, isLooselySpelt }: Answer): string =>
  parse.layers.map(({ description }) => description).join(', then ') ||
  (isLooselySpelt ? 'Loosely spelt' : '');
