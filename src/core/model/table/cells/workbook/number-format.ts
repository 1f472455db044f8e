/** What a format shows a number as. Some East Asian ones are a date in one country and a time in another. */
export type Shown = 'number' | 'percent' | 'date' | 'time' | 'date or time';

/** ECMA-376, part 1, 18.8.30. */
const BUILT_IN: [Shown, number[]][] = [
  ['percent', [9, 10, 67, 68]],
  ['date', [14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58]],
  ['date', [71, 72, 73, 74, 77, 81]],
  ['time', [18, 19, 20, 21, 32, 33, 45, 46, 47, 75, 76, 78, 79, 80]],
  ['date or time', [34, 35, 52, 53, 55, 56]],
];

export const shownByBuiltIn = (id: number): Shown =>
  BUILT_IN.find(([, ids]) => ids.includes(id))?.[0] ?? 'number';

export function shownByCode(code: string): Shown {
  // Literal text, colours and conditions go, and elapsed time such as [h] stays.
  const bare = code.replace(/"[^"]*"|\[(?![hms]+\])[^[\]]*\]|[\\_*]./gi, '');
  if (/\[[hms]+\]/i.test(bare)) return 'time';
  if (/[dy]|mmm/i.test(bare)) return 'date';
  if (/h|m:s|ss/i.test(bare)) return 'time';
  return bare.includes('%') ? 'percent' : 'number';
}
