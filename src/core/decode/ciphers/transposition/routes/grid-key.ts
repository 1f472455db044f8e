// A route's key: the number of its way through the grid, then the grid's width in two bytes.
import { InputError, quote } from '../../../../input-error';
import { CORNERS, PATHS } from './grid-paths';

export interface GridKey {
  width: number;
  corner: number;
  /** Its place in PATHS. */
  path: number;
  /** Whether the text is written along the path and read by rows, and not the other way round. */
  isWrittenIn: boolean;
}

/** A corner, and whether the text is written in. */
export const STARTS = 2 * CORNERS.length;
/** Of one grid. The first few read it by columns, one from each corner. */
export const WAYS = STARTS * PATHS.length;
const WIDEST = 65_535;

export const keyOf = (width: number, way: number): Uint8Array =>
  Uint8Array.of(way, width >> 8, width);

export const widthOf = (key: Uint8Array): number => (key[1] << 8) | key[2];

export const gridKeyOf = (key: Uint8Array): GridKey => ({
  width: widthOf(key),
  corner: key[0] % CORNERS.length,
  path: Math.floor(key[0] / STARTS),
  isWrittenIn: key[0] % STARTS >= CORNERS.length,
});

export const KEY_FORMS =
  'a width, with any path and corner, as in “12” or “12 columns, clockwise, from the top right”';
const WRITTEN_KEY =
  /^(\d+)(?: columns)?( written(?: in)?)?(.*?)(?: (?:from |to )?(?:the )?((?:top|bottom) (?:left|right)))?$/;

const withoutFillers = (name: string): string =>
  name
    .replace(/\b(?:by|in|a|spiral|inwards?)\b| /g, '')
    .replace('counter', 'anti')
    .replace(/outward$/, 'outwards');

function pathNamed(written: string): number {
  const name = withoutFillers(written);
  if (name === '' && written.includes('spiral')) return pathNamed('clockwise');
  const meant = [name, `columns${name}`, `${name}down`];
  return PATHS.findIndex((path) => meant.includes(withoutFillers(path.name)));
}

export function readKey(text: string): Uint8Array {
  const words = text
    .toLowerCase()
    .replace(/(?<=\D)-|[\s,]+/g, ' ')
    .trim()
    .replace(/^(\d+)(?=columns)/, '$1 ');
  const [, width = 0, writtenIn, name = '', corner = CORNERS[0]] = WRITTEN_KEY.exec(words) ?? [];
  const path = pathNamed(name);
  if (+width < 2 || +width > WIDEST || path < 0)
    throw new InputError(
      `${quote(text)} is no route. Give ${KEY_FORMS}. The paths are: ${PATHS.map((one) => one.name).join(', ')}.`,
    );
  return keyOf(+width, path * STARTS + (writtenIn ? CORNERS.length : 0) + CORNERS.indexOf(corner));
}

export function writeKey(key: Uint8Array): string {
  const { width, corner, path, isWrittenIn } = gridKeyOf(key);
  const { name, isOutward } = PATHS[path];
  const how = isWrittenIn ? [`written in ${name}`] : path > 0 ? [name] : [];
  const where = `${isOutward ? 'to' : 'from'} the ${CORNERS[corner]}`;
  return [`${width} columns`, ...how, where].join(', ');
}
