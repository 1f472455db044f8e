import type { Cryptanalysis } from '../cryptanalysis';
import { InputError } from '../../../input-error';
import type { KeyProblem } from '../key-problem';
import { keyProblems } from '../keyed/scheme-problem';
import type { Route } from './routes/route';
import { schemeOf } from './scheme';
import { possibleUnits } from './units';

const FEWEST_IF_CHOSEN = 3;

export const cryptanalysisOf = (route: Route): Cryptanalysis => ({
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
