// All the numbers under one letter of the keyword must leave a cell of the square, which few periods and cells allow.
import { range, sum } from '../../../arrays';
import { unevenness } from '../../message/chance';
import { logSumExp } from '../keyed/letter-fits';
import { periodLogp } from '../periodic/prior';
import { CELLS } from '../squares/square';
import { LONGEST_PERIOD, periodOf } from './key';
import { IS_OUTSIDE, OTHER_CELL } from './sums';

/** ln of the odds on a number that was miscopied or added up wrongly, against one that was not. */
const SLIP_LOGP = -6.5;
const BYTES = 256;

/** Writes, for each cell as one letter of the keyword, ln of the odds on the slips that it needs. */
function weighCells(
  sums: Uint8Array,
  period: number,
  column: number,
  into: Float64Array,
): Float64Array {
  into.fill(0);
  for (let at = column; at < sums.length; at += period)
    for (let cell = 0; cell < CELLS; cell++)
      into[cell] += SLIP_LOGP * IS_OUTSIDE[sums[at] * CELLS + cell];
  return into;
}

/** For each letter of the keyword, the cells that the fewest numbers rule out. */
export const choicesAt = (sums: Uint8Array, period: number): number[][] =>
  range(period).map((column) => {
    const logps = weighCells(sums, period, column, new Float64Array(CELLS));
    const best = Math.max(...logps);
    return range(CELLS).filter((cell) => logps[cell] === best);
  });

interface Period {
  period: number;
  /** ln p of the period, and of a keyword's fitting the sums. */
  evidence: number;
}

/** Likeliest first. */
export function periodsOf(sums: Uint8Array): Period[] {
  const logps = new Float64Array(CELLS);
  return range(Math.min(LONGEST_PERIOD, Math.ceil(sums.length / 2)) + 1)
    .slice(1)
    .map((period) => {
      let evidence = periodLogp(period) - period * Math.log(CELLS);
      for (let column = 0; column < period; column++)
        evidence += logSumExp(weighCells(sums, period, column, logps));
      return { period, evidence };
    })
    .sort((a, b) => b.evidence - a.evidence);
}

export const slipsLogp = (sums: Uint8Array, key: Uint8Array): number =>
  SLIP_LOGP *
  sum(sums.map((own, at) => IS_OUTSIDE[own * CELLS + key[CELLS + (at % periodOf(key))]]));

/** The cheap test. It is against even bytes, as is that of decimal ASCII, which most such messages also fit. */
export function evidenceIn(sums: Uint8Array, periods: Period[]): number {
  const [{ period }] = periods;
  const choices = choicesAt(sums, period);
  const cells = sums.map((own, at) => OTHER_CELL[own * CELLS + choices[at % period][0]]);
  return (
    logSumExp(periods.map(({ evidence }) => evidence)) +
    Math.max(0, unevenness(cells, CELLS)) +
    sums.length * Math.log(BYTES / CELLS)
  );
}

/** Gives each letter of a key's keyword the choice under which it and its plain letters are commonest. */
export function fitterOf(
  sums: Uint8Array,
  choices: number[][],
  letterFits: number[],
): (key: Uint8Array) => void {
  const period = choices.length;
  const open = range(period).filter((column) => choices[column].length > 1);
  return (key) => {
    for (const column of open) {
      let best = -Infinity;
      for (const cell of choices[column]) {
        let fit = letterFits[key[cell]];
        for (let at = column; at < sums.length; at += period)
          fit += letterFits[key[OTHER_CELL[sums[at] * CELLS + cell]]];
        if (fit <= best) continue;
        best = fit;
        key[CELLS + column] = cell;
      }
    }
  };
}
