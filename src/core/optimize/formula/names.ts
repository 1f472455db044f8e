import { FUNCTION_NAMES, YIELDING_NAMES } from './functions';
import { GREEK } from './latex';

/** More unknown letters in a row than this are a word, and no product. */
const MOST_LETTERS = 3;
const MOST_COEFFICIENTS = 2;
const POWER = String.raw`(?:\s*\^\s*(?:\{[^{}]*\}|-?\d+)|[⁰¹²³⁴-⁹⁻]+)?`;
/** What a function's name is followed by: a bracket, or a space and then a lone letter or a number. */
const ARGUMENT = new RegExp(
  String.raw`^${POWER}(?:\s*(?:\\left\s*)?[([{]|[\s\u200b]+(?:\d|\p{L}(?!\p{L})))`,
  'u',
);
/** Slips and foreign spellings that are too short for a count of edits to tell. */
const MISTAKEN = new Map(
  Object.entries({ in: 'ln', tg: 'tan', ctg: 'cot', sen: 'sin', sqr: 'sqrt', arctg: 'arctan' }),
);

const KNOWN_NAMES = [...FUNCTION_NAMES.keys(), 'pi', ...Object.keys(GREEK)];

export const hasArgument = (after: string): boolean => ARGUMENT.test(after);

/**
 * Cuts letters such as "xsiny" into names. Declared ones come first, and then the longest.
 * `mayYield` says whether a name that also reads as a product is to be read so.
 */
export function splitWord(
  word: string,
  declared: string[],
  mayYield: (name: string, rest: string) => boolean,
): string[] | undefined {
  const names = [...declared, ...KNOWN_NAMES]
    .filter((name) => word.includes(name))
    .sort((a, b) => b.length - a.length);
  const parts: string[] = [];
  for (
    let rest = word, loose = 0;
    /^\p{L}/u.test(rest);
    rest = rest.slice(parts[parts.length - 1].length)
  ) {
    const name = names.find(
      (candidate) =>
        rest.startsWith(candidate) &&
        (declared.includes(candidate) ||
          !YIELDING_NAMES.has(candidate) ||
          !mayYield(candidate, rest.slice(candidate.length))),
    );
    loose = name ? 0 : loose + 1;
    if (loose > MOST_LETTERS) return undefined;
    parts.push(name ?? rest[0]);
  }
  return parts;
}

/** The single letters of a word, if it is read as a product wherever it can be. */
export const lettersIn = (word: string): string[] | undefined =>
  splitWord(word, [], () => true)?.filter((part) => part.length === 1);

/** Insertions, deletions, changes and swaps of neighbours (optimal string alignment). */
function editDistance(a: string, b: string): number {
  const rows: number[][] = [];
  for (let i = 0; i <= a.length; i++) {
    rows.push([i]);
    for (let j = 1; j <= b.length; j++)
      rows[i][j] =
        i === 0
          ? j
          : Math.min(
              rows[i - 1][j] + 1,
              rows[i][j - 1] + 1,
              rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
              i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
                ? rows[i - 2][j - 2] + 1
                : Infinity,
            );
  }
  return rows[a.length][b.length];
}

/** The function whose name a word nearly is, or begins with, as "tangent" does. */
export function nearestFunction(word: string): string | undefined {
  if (FUNCTION_NAMES.has(word)) return undefined;
  if (MISTAKEN.has(word) || word.length < 3) return MISTAKEN.get(word);
  const names = [...FUNCTION_NAMES.keys()];
  const begun = names
    .filter((name) => word.startsWith(name))
    .toSorted((a, b) => b.length - a.length);
  const within = (edits: number): string | undefined =>
    [...begun, ...names].find(
      (name) => Math.abs(name.length - word.length) <= edits && editDistance(word, name) <= edits,
    );
  return within(1) ?? begun[0] ?? (word.length > 4 ? within(2) : undefined);
}

/** The letters that a formula plainly uses as variables, outside any word that could be a function. */
export function plainVariables(text: string, declared: string[]): Set<string> {
  const letters = [...text.toLowerCase().matchAll(/\\?\p{L}+\.?/gu)].flatMap(
    ({ 0: word, index, input }) =>
      /[\\.]/.test(word) ||
      [...YIELDING_NAMES].some((name) => word.includes(name)) ||
      (hasArgument(input.slice(index + word.length)) && nearestFunction(word))
        ? []
        : (lettersIn(word) ?? []),
  );
  return new Set(['x', 'y', 'z', ...letters.filter((letter) => letter !== 'e'), ...declared]);
}

/** Whether the parts of a word make sense as a product, as those of "sinx" and "bcos" do. */
export function isPlainProduct(parts: string[], variables: Set<string>): boolean {
  const strangers = parts.filter((part) => part.length === 1 && !variables.has(part));
  const endsInFunction = FUNCTION_NAMES.has(parts[parts.length - 1]);
  return strangers.length <= (endsInFunction ? MOST_COEFFICIENTS : 0);
}
