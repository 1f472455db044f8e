import { range } from '../../../arrays';

/** A keyed alphabet as far as a key shows it: the letter at each place, or UNKNOWN. Letters are places in the plain alphabet. */
export interface Outline {
  letters: Int8Array;
  layout: 'cipher' | 'plain' | 'both';
  /** How far the cipher alphabet is turned against the plain one. */
  offset: number;
}

export const UNKNOWN = -1;
/** The last letters of a keyed alphabet run in order, unless its keyword has more than 14 different ones. */
const TAIL = 12;
/** A keyword seldom takes more neighbouring letters than this out of the tail. */
const WIDEST_STEP = 6;
const FEWEST_RUNS = 4;
const MOST_OUTLINES = 400;

/** Whether the known letters from `start` on could be what is left of an alphabet in order. */
export function runsInOrder(letters: Int8Array, start: number): boolean {
  let least = 0;
  for (let place = start; place < letters.length; place++, least++) {
    if (letters[place] === UNKNOWN) continue;
    if (letters[place] < least) return false;
    least = letters[place];
  }
  return least <= letters.length;
}

/** Neighbours in one alphabet often stay neighbours under a keyword, and seldom under a random key. */
function hasRuns(cipherOf: Int8Array): boolean {
  const known = range(cipherOf.length).filter((plain) => cipherOf[plain] !== UNKNOWN);
  const steps = known.slice(1).map((plain, i) => cipherOf[plain] - cipherOf[known[i]]);
  return steps.filter((step) => step > 0 && step <= 4).length >= FEWEST_RUNS;
}

function inverse(map: Int8Array): Int8Array {
  const back = new Int8Array(map.length).fill(UNKNOWN);
  map.forEach((to, from) => to !== UNKNOWN && (back[to] = from));
  return back;
}

/**
 * With one alphabet on both sides, placing a letter places all that the key chains to it. This fills
 * the tail from its end, in every way that those chains allow.
 */
function* onBothSides(cipherOf: Int8Array, offset: number): Generator<Int8Array> {
  const size = cipherOf.length;
  const chains = [
    { next: cipherOf, step: offset },
    { next: inverse(cipherOf), step: size - offset },
  ];
  function placed(before: Int8Array, first: number, start: number): Int8Array | undefined {
    const letters = before.slice();
    letters[start] = first;
    for (const { next, step } of chains) {
      for (let letter = next[first], place = (start + step) % size; letter !== UNKNOWN;) {
        if (letters[place] === letter) break;
        if (letters[place] !== UNKNOWN || letters.includes(letter)) return undefined;
        letters[place] = letter;
        [letter, place] = [next[letter], (place + step) % size];
      }
    }
    return runsInOrder(letters, size - TAIL) ? letters : undefined;
  }
  function* fill(letters: Int8Array, place: number): Generator<Int8Array> {
    if (place < size - TAIL) return yield letters;
    if (letters[place] !== UNKNOWN) return yield* fill(letters, place - 1);
    const above = letters[place + 1] ?? size;
    for (let letter = above - 1; letter >= Math.max(0, above - WIDEST_STEP); letter--) {
      const next = !letters.includes(letter) && placed(letters, letter, place);
      if (next) yield* fill(next, place - 1);
    }
  }
  yield* fill(new Int8Array(size).fill(UNKNOWN), size - 1);
}

/** Every keyed alphabet that could give this key, which maps plain letters to cipher ones. */
export function outlinesOf(cipherOf: Int8Array): Outline[] {
  if (!hasRuns(cipherOf)) return [];
  const size = cipherOf.length;
  const sides = { cipher: cipherOf, plain: inverse(cipherOf) };
  const outlines = range(size).flatMap((offset) =>
    (['cipher', 'plain'] as const).flatMap((layout): Outline[] => {
      const letters = sides[layout].map((_, place) => sides[layout][(place + offset) % size]);
      return runsInOrder(letters, size - TAIL) ? [{ letters, layout, offset }] : [];
    }),
  );
  for (let offset = 1; offset < size; offset++) {
    for (const letters of onBothSides(cipherOf, offset)) {
      // So many fits mean that too little of the key is known.
      if (outlines.push({ letters, layout: 'both', offset }) > MOST_OUTLINES) return outlines;
    }
  }
  return outlines;
}

/** The key from plain letters to cipher ones that a whole keyed alphabet gives. */
export function keyOf({ letters, layout, offset }: Outline): Int8Array {
  const size = letters.length;
  const key = new Int8Array(size);
  letters.forEach((letter, place) => {
    const turned = (place + offset) % size;
    if (layout === 'cipher') key[turned] = letter;
    else key[letter] = layout === 'plain' ? turned : letters[turned];
  });
  return key;
}
