// The ways to visit every cell of a grid: a few walks from the top left, each mirrored or transposed.
type Visit = (row: number, column: number) => void;
type Walk = (rows: number, columns: number, visit: Visit) => void;

const alongRows =
  (alternates: boolean): Walk =>
  (rows, columns, visit) => {
    for (let row = 0; row < rows; row++)
      for (let step = 0; step < columns; step++)
        visit(row, alternates && row % 2 === 1 ? columns - 1 - step : step);
  };

/** The first diagonal that has two cells is walked downwards. */
const alongDiagonals =
  (alternates: boolean): Walk =>
  (rows, columns, visit) => {
    for (let diagonal = 0; diagonal < rows + columns - 1; diagonal++) {
      const top = Math.max(0, diagonal - columns + 1);
      const bottom = Math.min(rows - 1, diagonal);
      for (let step = top; step <= bottom; step++) {
        const row = alternates && diagonal % 2 === 0 ? top + bottom - step : step;
        visit(row, diagonal - row);
      }
    }
  };

const clockwise: Walk = (rows, columns, visit) => {
  for (let ring = 0; 2 * ring < Math.min(rows, columns); ring++) {
    const [bottom, right] = [rows - 1 - ring, columns - 1 - ring];
    for (let column = ring; column <= right; column++) visit(ring, column);
    for (let row = ring + 1; row <= bottom; row++) visit(row, right);
    if (bottom === ring || right === ring) return;
    for (let column = right - 1; column >= ring; column--) visit(bottom, column);
    for (let row = bottom - 1; row > ring; row--) visit(row, ring);
  }
};

/** A corner's place in this list has a bit for each side. */
export const CORNERS = ['top left', 'top right', 'bottom left', 'bottom right'];
const [RIGHT, BOTTOM] = [1, 2];

export interface Path {
  name: string;
  walk: Walk;
  /** The corners from which rows and columns change roles in the walk. A mirror turns clockwise into anticlockwise. */
  transposedFrom: number[];
  /** Whether it runs backwards, and so ends at its corner. */
  isOutward?: boolean;
}

const EVERY = [...CORNERS.keys()];
const [UPPER, LOWER] = [
  [0, RIGHT],
  [BOTTOM, BOTTOM + RIGHT],
];
const [MIRRORED, UNMIRRORED] = [
  [RIGHT, BOTTOM],
  [0, BOTTOM + RIGHT],
];

/** A key that is worked out by hand numbers them in this order. */
export const PATHS: Path[] = [
  { name: 'by columns', walk: alongRows(false), transposedFrom: EVERY },
  { name: 'by columns to and fro', walk: alongRows(true), transposedFrom: EVERY },
  { name: 'by rows', walk: alongRows(false), transposedFrom: [] },
  { name: 'by rows to and fro', walk: alongRows(true), transposedFrom: [] },
  { name: 'by diagonals down', walk: alongDiagonals(false), transposedFrom: LOWER },
  { name: 'by diagonals up', walk: alongDiagonals(false), transposedFrom: UPPER },
  { name: 'by diagonals down and up', walk: alongDiagonals(true), transposedFrom: LOWER },
  { name: 'by diagonals up and down', walk: alongDiagonals(true), transposedFrom: UPPER },
  { name: 'clockwise', walk: clockwise, transposedFrom: MIRRORED },
  { name: 'anticlockwise', walk: clockwise, transposedFrom: UNMIRRORED },
  { name: 'clockwise outwards', walk: clockwise, transposedFrom: UNMIRRORED, isOutward: true },
  { name: 'anticlockwise outwards', walk: clockwise, transposedFrom: MIRRORED, isOutward: true },
];

/** The cells in the path's order, numbered row by row. It passes over those that a short last row lacks. */
export function cellsAlong(path: Path, corner: number, width: number, total: number): Int32Array {
  const rows = Math.ceil(total / width);
  const cells = new Int32Array(total);
  let next = 0;
  const visit: Visit = (down, across) => {
    const row = corner & BOTTOM ? rows - 1 - down : down;
    const cell = row * width + (corner & RIGHT ? width - 1 - across : across);
    if (cell < total) cells[next++] = cell;
  };
  if (path.transposedFrom.includes(corner))
    path.walk(width, rows, (across, down) => visit(down, across));
  else path.walk(rows, width, visit);
  return path.isOutward ? cells.reverse() : cells;
}
