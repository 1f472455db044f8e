import { SPACE } from '../../language/alphabet';
import type { KeySpace } from '../key-space';
import type { Route } from './route';
import type { Units } from './units';

const MOST_SCORED = 400;
/** Temperatures are for each letter of a column, as a move changes the neighbours of whole columns. */
const COOLING = { from: 2, to: 0.4, stepsPerPart: 400 };

export function keySpaceOf(route: Route, { symbols }: Units, shape: number): KeySpace {
  const length = Math.min(MOST_SCORED, symbols.length);
  const parts = route.partsOf(shape);
  const rows = Math.max(1, length / shape);
  return {
    parts,
    length,
    randomKey: (random) => route.randomKey(shape, random),
    move: route.move,
    diagram: route.diagram,
    decipher(key, into): void {
      const places = route.sources(key, symbols.length, length);
      for (let i = 0; i < length; i++) into[i] = Math.min(SPACE, symbols[places[i]]);
    },
    partAt: (_key, place) => place % parts,
    cooling: {
      from: COOLING.from * rows,
      to: COOLING.to * rows,
      steps: COOLING.stepsPerPart * parts,
    },
  };
}
