// The text is written in rows of any width and read along a path, or written along the path and read by rows.
import { range } from '../../../../arrays';
import { InputError } from '../../../../input-error';
import { randomIndex } from '../../../../random';
import { gridKeyOf, KEY_FORMS, keyOf, readKey, STARTS, WAYS, widthOf, writeKey } from './grid-key';
import { cellsAlong, CORNERS, PATHS } from './grid-paths';
import type { Route } from './route';

const CORNER_LOGP = [0.7, 0.1, 0.1, 0.1].map(Math.log);
/** Each width's share falls as its inverse. Narrow grids are left to the columnar keys that read them alike. */
const WIDTH_LOGP = -5;
/** Against reading by columns. */
const LOG_ODDS = { otherPath: -1, writtenIn: -1 };
/** A wider grid is tried only if it is full. */
const WIDEST_RAGGED = { byColumns: 500, otherPaths: 30 };
const WIDEST_BY_HAND = 60;
/** The other paths are walked from end to end, so a probe, and then any search, has a longest text for them. */
const LONGEST_WALKED = [1_000, 10_000];

const isByColumns = (key: Uint8Array): boolean => key[0] < CORNERS.length;

/** Takes time in proportion to `length`, however long the text. */
function sourcesByColumns(key: Uint8Array, total: number, length: number): Int32Array {
  const width = widthOf(key);
  const [rows, longColumns] = [Math.floor(total / width), total % width];
  const places = new Int32Array(length);
  for (let column = 0; column < Math.min(width, length); column++) {
    const height = rows + Number(column < longColumns);
    const before = column * rows + Math.min(column, longColumns);
    const start = key[0] & 1 ? total - before - height : before;
    for (let place = column, row = 0; place < length; place += width, row++)
      places[place] = start + (key[0] & 2 ? height - 1 - row : row);
  }
  return places;
}

function sources(key: Uint8Array, total: number, length: number): Int32Array {
  if (isByColumns(key)) return sourcesByColumns(key, total, length);
  const { width, corner, path, isWrittenIn } = gridKeyOf(key);
  const cells = cellsAlong(PATHS[path], corner, width, total);
  if (isWrittenIn) return cells.subarray(0, length);
  const places = new Int32Array(length);
  for (let at = 0; at < total; at++) if (cells[at] < length) places[cells[at]] = at;
  return places;
}

function keyLogp(key: Uint8Array): number {
  const { width, corner, path, isWrittenIn } = gridKeyOf(key);
  const rarity = (path > 0 ? LOG_ODDS.otherPath : 0) + (isWrittenIn ? LOG_ODDS.writtenIn : 0);
  return WIDTH_LOGP - Math.log(width) + CORNER_LOGP[corner] + rarity;
}

/** By rows from the top left is the text itself, and from the bottom right its reverse. */
function isRoute(way: number): boolean {
  const { corner, path } = gridKeyOf(keyOf(0, way));
  return PATHS[path].name !== 'by rows' || !['top left', 'bottom right'].includes(CORNERS[corner]);
}

const OTHER_WAYS = range(WAYS).slice(CORNERS.length).filter(isRoute);

function* keysFor(total: number, ways: number[], widestRagged: number): Generator<Uint8Array> {
  for (let width = 2; width <= total / 2; width++)
    if (width <= widestRagged || total % width === 0)
      for (const way of ways) yield keyOf(width, way);
}

const cellsOf = ([way]: Uint8Array): string[] =>
  [way % STARTS, Math.floor(way / STARTS)].map((number) => `${number + 1}`);

const numbered = (names: string[]): string => names.map((name, i) => `${i + 1} ${name}`).join(', ');

export const overGrid: Route = {
  keyForms: KEY_FORMS,
  fewestLetters: 30,
  usualKeyLogp: -8,
  cost: 0.5,
  readKey,
  writeKey,
  keyLogp,
  isDegenerate: ([way]) => !isRoute(way),
  sources,
  period: widthOf,
  everyKey: (total) => keysFor(total, range(CORNERS.length), WIDEST_RAGGED.byColumns),
  rarerKeys: (total, depth) =>
    total <= LONGEST_WALKED[depth]
      ? keysFor(total, OTHER_WAYS, depth > 0 ? WIDEST_RAGGED.otherPaths : 0)
      : [],
  shapeOf: widthOf,
  partsOf: () => 1,
  randomKey: (width, random) => keyOf(width, randomIndex(random, WAYS)),
  move(key, _part, random) {
    key[0] = randomIndex(random, WAYS);
  },
  diagram: (key) => ({
    rows: [[`${widthOf(key)}`, ...cellsOf(key)]],
    labels: ['columns', 'corner', 'path'],
  }),
  cells: {
    sizes: { unit: 'columns', least: 2, most: WIDEST_BY_HAND },
    grid: () => ({ rows: 1, columns: 2 }),
    values: () => range(PATHS.length).map((path) => `${path + 1}`),
    isArrangement: false,
    help: `Type the corner (${numbered(CORNERS)}; add ${CORNERS.length} if the text was written along the path and read by rows), then the path (${numbered(PATHS.map(({ name }) => name))}).`,
    keyOf([start, path], width) {
      if (+start > STARTS) throw new InputError(`The corner is a number from 1 to ${STARTS}.`);
      return keyOf(width, (+path - 1) * STARTS + +start - 1);
    },
    read(text) {
      const key = readKey(text);
      return { size: widthOf(key), fillings: [cellsOf(key)] };
    },
  },
};
