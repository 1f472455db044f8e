import { range } from '../../../../arrays';
import { InputError, quote } from '../../../../input-error';
import { randomIndex } from '../../../../random';
import type { Route } from './route';

const MOST_RAILS = { searched: 20, given: 100 };
const SHARE_WITHOUT_OFFSET = 0.6;
const WRITTEN_KEY = /^(\d+)(?:\s*rails)?(?:[\s,;:/+]+(?:offset\s*)?(\d+))?$/i;

/** The steps down the rails and up again. */
const cycleOf = (rails: number): number => 2 * (rails - 1);

function readKey(text: string): Uint8Array {
  const [, rails = 0, offset = 0] = WRITTEN_KEY.exec(text.trim()) ?? [];
  if (+rails < 2 || +rails > MOST_RAILS.given || !Number.isSafeInteger(+offset))
    throw new InputError(
      `${quote(text)} is no key for a rail fence. Give 2 to ${MOST_RAILS.given} rails and any offset, as in “3” or “4 rails, offset 2”.`,
    );
  return Uint8Array.of(+rails, +offset % cycleOf(+rails));
}

function sources([rails, offset]: Uint8Array, total: number, length: number): Int32Array {
  const cycle = cycleOf(rails);
  const railAt = (place: number): number => {
    const step = (place + offset) % cycle;
    return step < rails ? step : cycle - step;
  };
  const next = new Int32Array(rails + 1);
  for (let place = 0; place < cycle; place++)
    next[railAt(place) + 1] += Math.ceil((total - place) / cycle);
  for (let rail = 1; rail < rails; rail++) next[rail] += next[rail - 1];
  const places = new Int32Array(length);
  for (let place = 0; place < length; place++) places[place] = next[railAt(place)]++;
  return places;
}

/** A key is the number of rails, and how far into its cycle the zigzag starts. There are few enough to try all. */
export const railFence: Route = {
  keyForms: 'a number of rails, as in “3” or “4 rails, offset 2”',
  fewestLetters: 10,
  usualKeyLogp: -3,
  cost: 0.2,
  readKey,
  writeKey: ([rails, offset]) => `${rails} rails${offset > 0 ? `, offset ${offset}` : ''}`,
  // The first share sums to 1 over all numbers of rails.
  keyLogp: ([rails, offset]) =>
    Math.log(3 / ((rails + 1) * (rails + 2))) +
    Math.log(offset === 0 ? SHARE_WITHOUT_OFFSET : (1 - SHARE_WITHOUT_OFFSET) / (2 * rails - 3)),
  sources,
  period: ([rails]) => cycleOf(rails),
  *everyKey(total) {
    const most = Math.min(MOST_RAILS.searched, Math.max(2, total / 2));
    for (let rails = 2; rails <= most; rails++)
      for (let offset = 0; offset < cycleOf(rails); offset++) yield Uint8Array.of(rails, offset);
  },
  shapeOf: ([rails]) => rails,
  partsOf: () => 1,
  randomKey: (rails, random) => Uint8Array.of(rails, randomIndex(random, cycleOf(rails))),
  move(key, _part, random) {
    key[1] = randomIndex(random, cycleOf(key[0]));
  },
  diagram: (key) => ({ rows: [Array.from(key, String)], labels: ['rails', 'offset'] }),
  cells: {
    sizes: { unit: 'rails', least: 2, most: MOST_RAILS.searched },
    grid: () => ({ rows: 1, columns: 1 }),
    values: (rails) => range(cycleOf(rails)).map(String),
    isArrangement: false,
    help: 'Type how many steps into its zigzag the text starts: 0 for the top rail.',
    keyOf: ([offset], rails) => readKey(`${rails} ${offset}`),
    read(text) {
      const [rails, offset] = readKey(text);
      return { size: rails, fillings: [[`${offset}`]] };
    },
  },
};
