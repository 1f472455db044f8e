import { range } from '../../../../arrays';
import { runsInOrder, UNKNOWN, type Letters } from './keyed-alphabet';

/** One way in which a keyed alphabet could give a key. */
export interface Outline {
  letters: Letters;
  layout: 'cipher' | 'plain' | 'both';
  /** How far the cipher alphabet is turned against the plain one. */
  offset: number;
}

/** The last letters of a keyed alphabet run in order, unless its keyword has more than 14 different ones. */
const TAIL = 12;
/** A keyword seldom takes more neighbouring letters than this out of the tail. */
const WIDEST_STEP = 6;
const FEWEST_RUNS = 4;
/** More fits, or more tries, mean that too little of the key is known. */
const MOST_OUTLINES = 400;
const MOST_PLACINGS = 30_000;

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
 * the tail from its end, by backtracking, in every way that those chains allow.
 */
function onBothSides(cipherOf: Int8Array, plainOf: Int8Array): Outline[] {
  const size = cipherOf.length;
  const outlines: Outline[] = [];
  const letters = new Int8Array(size).fill(UNKNOWN);
  const filled: number[] = [];
  let used = 0;
  let placings = 0;

  function placeChain(first: number, start: number, next: Int8Array, step: number): boolean {
    for (let letter = first, place = start % size; letter !== UNKNOWN; letter = next[letter]) {
      if (letters[place] === letter) break;
      if (letters[place] !== UNKNOWN || used & (1 << letter)) return false;
      letters[place] = letter;
      used |= 1 << letter;
      filled.push(place);
      place = (place + step) % size;
    }
    return true;
  }

  function tryLetter(letter: number, place: number, offset: number): void {
    if (used & (1 << letter) || placings++ > MOST_PLACINGS) return;
    const [usedBefore, filledBefore] = [used, filled.length];
    const fits =
      placeChain(letter, place, cipherOf, offset) &&
      placeChain(plainOf[letter], place + size - offset, plainOf, size - offset) &&
      runsInOrder(letters, size - TAIL);
    if (fits) fill(place - 1, offset);
    while (filled.length > filledBefore) letters[filled.pop() ?? 0] = UNKNOWN;
    used = usedBefore;
  }

  function fill(place: number, offset: number): void {
    if (outlines.length >= MOST_OUTLINES) return;
    if (place < size - TAIL) outlines.push({ letters: letters.slice(), layout: 'both', offset });
    else if (letters[place] !== UNKNOWN) fill(place - 1, offset);
    else
      for (let step = 1; step <= WIDEST_STEP; step++)
        tryLetter((letters[place + 1] - step + size) % size, place, offset);
  }

  // Most keyed alphabets end near Z, so those come first.
  for (let last = size - 1; last >= 0; last--)
    for (let offset = 1; offset < size; offset++) tryLetter(last, size - 1, offset);
  return outlines;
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
  return [...outlines, ...onBothSides(cipherOf, sides.plain)];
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
