import { maxBy, sum } from '../../arrays';

/** From the names of cells to their values. An empty cell is left out. */
export type Filling = ReadonlyMap<string, string>;

/** Cells that each take one value: the symbols of a message, or the parts of a key. */
export interface Sheet {
  /** Every cell's name, and how many boxes show that cell. */
  cells: ReadonlyMap<string, number>;
  filling: Filling;
  /** The cells that cannot be changed. */
  given: ReadonlySet<string>;
  /** What a cell may hold. */
  values: string[];
  /** Whether a value belongs in one cell at most. */
  isOneToOne: boolean;
  /** Where that holds only within groups of cells, such as a key's two squares: each cell's group, if it is in one. */
  groups?: ReadonlyMap<string, number | undefined>;
  /** The value that a typed one counts as: "é" is "e", and in a Playfair square "j" is "I". */
  canonical(typed: string): string;
  /** Every right way to fill the cells. There is none if the answer is unknown, or needs other cells. */
  answers: Filling[];
  /** The cells whose value in the answer is only the likeliest of several. */
  doubtful: ReadonlySet<string>;
}

export const valueOf = ({ values, canonical }: Sheet, typed: string): string | undefined =>
  [typed.toUpperCase(), canonical(typed)].find((value) => values.includes(value));

/** The values in a typed or pasted text. "15" is one value if a cell can hold it, and otherwise two. */
export const valuesIn = (sheet: Sheet, text: string): string[] =>
  (text.match(/\d+|\p{L}\p{M}*|\p{P}/gu) ?? []).flatMap(
    (part) => valueOf(sheet, part) ?? [...part].flatMap((digit) => valueOf(sheet, digit) ?? []),
  );

/** The groups of cells within which a value belongs once at most. */
export function oneToOneGroups({ cells, groups, isOneToOne }: Sheet): string[][] {
  if (!isOneToOne) return [];
  const all = [...cells.keys()];
  if (!groups) return [all];
  return [...new Set(groups.values())]
    .filter((group) => group !== undefined)
    .map((group) => all.filter((cell) => groups.get(cell) === group));
}

export function unusedValues(
  { values, filling }: Sheet,
  among: string[] = [...filling.keys()],
): string[] {
  const used = new Set(among.map((cell) => filling.get(cell)));
  return values.filter((value) => !used.has(value));
}

/** Each group's unused values, in order, for its empty cells. */
export const restOf = (sheet: Sheet): Filling =>
  new Map(
    oneToOneGroups(sheet).flatMap((group) => {
      const unused = unusedValues(sheet, group);
      const empty = group.filter((cell) => !sheet.filling.has(cell));
      return empty.map((cell, at) => [cell, unused[at]] as const);
    }),
  );

/** What to write so that two cells change places. */
export const exchange = ({ filling }: Sheet, a: string, b: string): Filling =>
  new Map([
    [a, filling.get(b) ?? ''],
    [b, filling.get(a) ?? ''],
  ]);

/** Each value that is in several cells although it may not be, with those cells. */
export function repeats(sheet: Sheet): Map<string, string[]> {
  const { filling } = sheet;
  const groups = oneToOneGroups(sheet);
  const holders = new Map<string, string[]>();
  for (const [cell, value] of filling) {
    const group = groups.find((cells) => cells.includes(cell)) ?? [];
    if (group.some((other) => other !== cell && filling.get(other) === value))
      holders.set(value, [...(holders.get(value) ?? []), cell]);
  }
  return holders;
}

/** The cells that are empty or wrong, each with its value in the answer that is nearest to the filling. */
export function corrections({ answers, filling, given, cells, canonical }: Sheet): Filling {
  const differences = answers.map((answer) =>
    [...answer].filter(([cell, value]) => canonical(filling.get(cell) ?? '') !== canonical(value)),
  );
  // A cell that cannot be changed outweighs all the others.
  const distance = (difference: [string, string][]): number =>
    sum(difference.map(([cell]) => (given.has(cell) ? cells.size : 1)));
  return new Map(answers.length > 0 ? maxBy(differences, (one) => -distance(one)) : []);
}

/**
 * The correction that mends the most boxes. A wrong value counts twice, as it also misleads.
 * Doubtful cells come last.
 */
export function bestHint(sheet: Sheet): [cell: string, value: string] | undefined {
  const all = [...corrections(sheet)];
  const sure = all.filter(([cell]) => !sheet.doubtful.has(cell));
  const gain = ([cell]: [string, string]): number =>
    (sheet.cells.get(cell) ?? 0) * (sheet.filling.has(cell) ? 2 : 1);
  return all.length === 0 ? undefined : maxBy(sure.length > 0 ? sure : all, gain);
}
