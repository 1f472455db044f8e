import { logFactorial } from '../../../arrays';
import { SPACE } from '../../language/alphabet';
import type { KeySpace } from '../key-space';
import type { Route } from './routes/route';
import type { Units } from './units';

const MOST_SCORED = 400;
const STEPS_A_PART = 400;

export function keySpaceOf(route: Route, { symbols }: Units, shape: number): KeySpace {
  const length = Math.min(MOST_SCORED, symbols.length);
  const parts = route.partsOf(shape);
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
    logKeyCount: logFactorial(shape),
    cycleSteps: STEPS_A_PART * parts,
  };
}
