const MOST_COLUMNS = 16_384;

/** "C7" and "c7" are 2. */
export function columnOf(reference: string): number {
  let column = 0;
  for (let i = reference[0] === '$' ? 1 : 0; reference.charCodeAt(i) >= 65; i++)
    column = 26 * column + (reference.charCodeAt(i) & 31);
  return Math.min(column, MOST_COLUMNS) - 1;
}

/** "C7" is 7. */
export const lineOf = (reference: string): number => Number(reference.replace(/\D/g, ''));
