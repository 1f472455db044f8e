import type { Decipherer, KeyForm } from '../key-form';
import type { Route } from './routes/route';
import { possibleUnits } from './units';

export const keyFormOf = (route: Route): KeyForm => ({
  ...route.cells,
  decipherer(ciphertext, variant): Decipherer {
    const possible = possibleUnits(ciphertext);
    const { written, join } = (variant && possible.find((units) => units.movesAll)) || possible[0];
    function plaintext(key: Uint8Array, length: number): string {
      const places = route.sources(key, written.length, Math.min(length, written.length));
      const text = join(Array.from(places, (at) => written[at]));
      return length < written.length ? `${text}…` : text;
    }
    return { ciphertext: join(written), plaintext };
  },
});
