import { byUnevenCells } from './routes/amsco';
import { byTiedColumns } from './routes/myszkowski';
import { overGrid } from './routes/grid-routes';
import { randomIndex, type Random } from '../../../random';
import type { Cipher } from '../cipher';
import { byBlocks, byColumns } from './routes/columns';
import { keyFormOf } from './key-form';
import { railFence } from './routes/rail-fence';
import { isInOrder } from './routes/ranks';
import type { Route } from './routes/route';
import { lettersOf } from './units';

/** Rails or columns. */
const DRAWN_SHAPES = [4, 5, 6];

function drawKey(route: Route, random: Random): string {
  const key = route.randomKey(DRAWN_SHAPES[randomIndex(random, DRAWN_SHAPES.length)], random);
  return isInOrder(key) || route.isDegenerate?.(key) ? drawKey(route, random) : route.writeKey(key);
}

/** Moves the letters, and leaves all else where it is. */
function encipher(route: Route, text: string, key: string): string {
  const { written, join } = lettersOf(text.normalize(), 'words');
  const moved = [...written];
  route
    .sources(route.readKey(key), written.length, written.length)
    .forEach((at, place) => (moved[at] = written[place]));
  return join(moved);
}

const transposition = (
  route: Route,
  about: Pick<Cipher, 'name' | 'logPrior' | 'exampleKey' | 'cycle' | 'route'>,
): Cipher => ({
  ...about,
  group: 'Transposition',
  family: 'transposition',
  keys: {
    forms: route.keyForms,
    draw: (random) => drawKey(route, random),
    logCount: (key) => -route.keyLogp(route.readKey(key)),
  },
  keyForm: keyFormOf(route),
  encipher: (text, key) => encipher(route, text, key),
  loadCryptanalysis: async () => (await import('./cryptanalysis')).cryptanalysisOf(route),
});

export const railfence = transposition(railFence, {
  name: 'Rail fence',
  logPrior: -3,
  exampleKey: '4 rails, offset 2',
  route: railFence,
});

export const columnar = transposition(byColumns, {
  name: 'Columnar transposition',
  logPrior: -2.5,
  exampleKey: 'zebras',
  route: byColumns,
});

export const block = transposition(byBlocks, {
  name: 'Block transposition',
  logPrior: -3.5,
  exampleKey: '3 1 4 2',
  route: byBlocks,
  cycle: (key, variant) => (variant ? undefined : key.length),
});

export const route = transposition(overGrid, {
  name: 'Route',
  logPrior: -4,
  exampleKey: '6 columns, clockwise, from the top right',
  route: overGrid,
});

export const myszkowski = transposition(byTiedColumns, {
  name: 'Myszkowski',
  logPrior: -5,
  exampleKey: 'tomato',
});

export const amsco = transposition(byUnevenCells, {
  name: 'AMSCO',
  logPrior: -5,
  exampleKey: '3 1 4 2, starting with two',
});
