// The text is written in rows of any width, and read column by column from one of the corners.
import { range } from '../../../../arrays';
import { InputError, quote } from '../../../../input-error';
import { randomIndex } from '../../../../random';
import type { Route } from './route';

const CORNERS = ['top left', 'top right', 'bottom left', 'bottom right'];
const CORNER_LOGP = [0.7, 0.1, 0.1, 0.1].map(Math.log);
/** A wider grid is tried only if it is full. */
const WIDEST = { ragged: 500, byHand: 60, given: 65_535 };
/** Each width's share falls as its inverse. Narrow grids are left to the columnar keys that read them alike. */
const WIDTH_LOGP = -5;
const WRITTEN_KEY = /^(\d+)(?:\s*columns)?(?:[\s,]+(?:from )?(?:the )?(.+))?$/;

const keyOf = (width: number, corner: number): Uint8Array =>
  Uint8Array.of(corner, width >> 8, width);
const widthOf = (key: Uint8Array): number => (key[1] << 8) | key[2];

function readKey(text: string): Uint8Array {
  const [, width = 0, corner = CORNERS[0]] = WRITTEN_KEY.exec(text.trim().toLowerCase()) ?? [];
  if (+width < 2 || +width > WIDEST.given || !CORNERS.includes(corner))
    throw new InputError(
      `${quote(text)} is no route. Give the grid's width and any corner, as in “12” or “12 columns, from the top right”.`,
    );
  return keyOf(+width, CORNERS.indexOf(corner));
}

function sources(key: Uint8Array, total: number, length: number): Int32Array {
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

export const overGrid: Route = {
  keyForms: 'a width and any corner, as in “12” or “12 columns, from the top right”',
  fewestLetters: 30,
  usualKeyLogp: -8,
  cost: 0.4,
  readKey,
  writeKey: (key) => `${widthOf(key)} columns, from the ${CORNERS[key[0]]}`,
  keyLogp: (key) => WIDTH_LOGP - Math.log(widthOf(key)) + CORNER_LOGP[key[0]],
  sources,
  period: widthOf,
  *everyKey(total) {
    for (let width = 2; width <= total / 2; width++)
      if (width <= WIDEST.ragged || total % width === 0)
        for (const corner of CORNERS.keys()) yield keyOf(width, corner);
  },
  shapeOf: widthOf,
  partsOf: () => 1,
  randomKey: (width, random) => keyOf(width, randomIndex(random, CORNERS.length)),
  move(key, _part, random) {
    key[0] = randomIndex(random, CORNERS.length);
  },
  diagram: (key) => ({
    rows: [[`${widthOf(key)}`, `${key[0] + 1}`]],
    labels: ['columns', 'corner'],
  }),
  cells: {
    sizes: { unit: 'columns', least: 2, most: WIDEST.byHand },
    grid: () => ({ rows: 1, columns: 1 }),
    values: () => range(CORNERS.length).map((corner) => `${corner + 1}`),
    isArrangement: false,
    help: `Type the corner that the reading starts from: ${CORNERS.map((corner, i) => `${i + 1} ${corner}`).join(', ')}.`,
    keyOf: ([corner], width) => keyOf(width, +corner - 1),
    read(text) {
      const key = readKey(text);
      return { size: widthOf(key), fillings: [[`${key[0] + 1}`]] };
    },
  },
};
