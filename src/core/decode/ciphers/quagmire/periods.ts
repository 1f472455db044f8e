// Whatever the alphabets, each column of the right period is a simple substitution, with uneven counts.
import { countEach, range, sum } from '../../../arrays';
import { unevenness } from '../../message/chance';
import { periodLogp } from '../periodic/prior';
import { SIZE } from '../periodic/tableau';

export interface Period {
  period: number;
  /** ln of how much likelier the letters are than even ones, with the period's prior. */
  evidence: number;
}

const LONGEST_PERIOD = 20;
const FEWEST_ROWS = 5;
/** The Dirichlet prior under which counts have the index of coincidence of prose, 0.066. */
const PSEUDOCOUNT = 1.3;

/** Halfway from that of even letters to that of prose. A key such as "civic" leaves the counts uneven, but less so. */
const LEAST_COINCIDENCE_OF_ONE_ALPHABET = 0.052;

function mayBeOneAlphabet(letters: Uint8Array): boolean {
  const alike = sum([...countEach(letters).values()].map((count) => count * (count - 1)));
  return alike >= LEAST_COINCIDENCE_OF_ONE_ALPHABET * letters.length * (letters.length - 1);
}

function unevennessAt(letters: Uint8Array, period: number): number {
  const columns = range(period).map((): number[] => []);
  letters.forEach((letter, at) => columns[at % period].push(letter));
  return sum(columns.map((column) => unevenness(column, SIZE, PSEUDOCOUNT)));
}

/** Likeliest first. What one alphabet for all columns would explain is no evidence. */
export function periodsOf(letters: Uint8Array): Period[] {
  const longest = Math.max(2, Math.min(LONGEST_PERIOD, Math.floor(letters.length / FEWEST_ROWS)));
  const asOne = mayBeOneAlphabet(letters) ? Math.max(0, unevennessAt(letters, 1)) : 0;
  return range(longest + 1)
    .slice(2)
    .map((period) => {
      const own = unevennessAt(letters, period);
      return { period, evidence: periodLogp(period) + (own > asOne ? own : own - asOne) };
    })
    .sort((a, b) => b.evidence - a.evidence);
}
