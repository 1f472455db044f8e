import { overGrid } from './grid-routes';
import { InputError } from '../../../input-error';
import { randomIndex, type Random } from '../../../random';
import type { Cipher } from '../cipher';
import type { KeyProblem } from '../key-problem';
import { keyProblems } from '../keyed/scheme-problem';
import { byBlocks, byColumns } from './columns';
import { keyFormOf } from './key-form';
import { railFence } from './rail-fence';
import { isInOrder } from './ranks';
import type { Route } from './route';
import { schemeOf } from './scheme';
import { lettersOf, possibleUnits } from './units';

const FEWEST_IF_CHOSEN = 3;
/** Rails or columns. */
const DRAWN_SHAPES = [4, 5, 6];

function drawKey(route: Route, random: Random): string {
  const key = route.randomKey(DRAWN_SHAPES[randomIndex(random, DRAWN_SHAPES.length)], random);
  return isInOrder(key) ? drawKey(route, random) : route.writeKey(key);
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
  about: Pick<Cipher, 'name' | 'logPrior' | 'exampleKey' | 'cycle'>,
): Cipher => ({
  ...about,
  family: 'transposition',
  route,
  keys: {
    forms: route.keyForms,
    draw: (random) => drawKey(route, random),
    logCount: (key) => -route.keyLogp(route.readKey(key)),
  },
  keyForm: keyFormOf(route),
  encipher: (text, key) => encipher(route, text, key),
  problemsIn(ciphertext, language): KeyProblem[] {
    const possible = possibleUnits(ciphertext);
    const fewest = ciphertext.isChosen ? FEWEST_IF_CHOSEN : route.fewestLetters;
    if (possible[0].written.length < fewest)
      throw new InputError(`A transposition needs at least ${fewest} letters.`);
    return possible.flatMap((units) =>
      keyProblems(schemeOf(route, units, ciphertext, language), ciphertext),
    );
  },
});

export const railfence = transposition(railFence, {
  name: 'Rail fence',
  logPrior: -3,
  exampleKey: '4 rails, offset 2',
});

export const columnar = transposition(byColumns, {
  name: 'Columnar transposition',
  logPrior: -2.5,
  exampleKey: 'zebras',
});

export const block = transposition(byBlocks, {
  name: 'Block transposition',
  logPrior: -3.5,
  exampleKey: '3 1 4 2',
  cycle: (key, variant) => (variant ? undefined : key.length),
});

export const route = transposition(overGrid, {
  name: 'Route',
  logPrior: -4,
  exampleKey: '6 columns, from the top right',
});
