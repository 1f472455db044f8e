import { solveRidge } from '../../src/core/model/fit/penalties/ridge/ridge';
import { readShared } from './shared-data';
import { fitOf, tableOf } from './tables';

/** The better of R 4.2 and scikit-learn 1.2. */
const RIVAL_DIGITS = {
  norris: 12.3,
  pontius: 12.6,
  longley: 13.8,
  filip: 8.4,
  wampler1: 9.3,
  wampler2: 13.8,
  wampler3: 9.5,
  wampler4: 8.8,
  wampler5: 6.9,
};

/** Correct digits of the worst coefficient. NIST certifies fifteen. */
export function nistDigits() {
  const certified = JSON.parse(readShared('nist/certified.json').toString());
  return Object.entries(RIVAL_DIGITS).map(([name, rival]) => {
    const { degree, coefficients } = certified[name];
    const ours = solveRidge(
      fitOf(tableOf(readShared(`nist/${name}.csv`)), { degree }),
      0,
    ).coefficients;
    return {
      name,
      rival,
      digits: Math.min(
        15,
        ...ours.map((value, i) => -Math.log10(Math.abs(value / coefficients[i] - 1))),
      ),
    };
  });
}
