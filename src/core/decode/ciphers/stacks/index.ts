import { script } from '../../../script';
import type { Language } from '../../language/language';
import type { Cipher } from '../cipher';
import type { Ciphertext } from '../ciphertext';
import { possibleUnits } from '../transposition/units';
import type { OuterSearch } from './in-place';
import { lettersIn } from './ordering';
import { transpositionInside } from './transposition-inside';
import { transpositionOutside } from './transposition-outside';

/** A shorter text has too few repeats to show a key blind. */
const FEWEST_LETTERS = 100;

/** The searches for `outer`'s key with `inner` under it. There are none unless the two kinds stack. */
export async function outerSearches(
  outer: Cipher,
  inner: Cipher,
  ciphertext: Ciphertext,
  language: Language,
): Promise<OuterSearch[]> {
  const [{ route }, { loadInPlace }] = outer.route ? [outer, inner] : [inner, outer];
  // Two that commute are searched with the transposition outside. The text need not be in letters here.
  if (!route || !loadInPlace) return [];
  if (!outer.route && (await script(loadInPlace())).commutes) return [];
  const possible = possibleUnits(ciphertext);
  const letters = lettersIn(possible[0].symbols);
  if (letters.length < FEWEST_LETTERS) return [];
  const inPlace = await script(loadInPlace());
  if (!outer.route) return [transpositionInside(inPlace, letters, route, language)];
  // What the spaces mean is left to the inner stage.
  const distinct = new Map(possible.map((units) => [units.movesAll, units]));
  // A key that passes over spaces has no fixed phase in a column that holds some.
  return [...distinct.values()]
    .filter(({ movesAll }) => inPlace.commutes || !movesAll)
    .map((units) => transpositionOutside(route, units, inPlace, language));
}
