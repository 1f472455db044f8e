import { range } from '../../../arrays';
import { cached } from '../../../cached';
import { letterEvidence, PAIR_PSEUDOCOUNT, repeatEvidence } from '../squares/evidence';
import { SAMPLE_LENGTH } from '../squares/problems';
import { WHOLE_TEXT } from './key';

/** A longer period must be given. */
const LONGEST_SOUGHT = 50;
/** The share of texts that are one group, and that of each period up to the longest usual one. */
const SHARES = { whole: 0.15, usual: 0.06 };
const LONGEST_USUAL = 12;
/** Under an odd period a pair holds only one plain letter whole, and so repeats less. */
const ODD_PSEUDOCOUNT = 800;

export const periodLogp = (period: number): number =>
  Math.log(
    period === WHOLE_TEXT ? SHARES.whole : SHARES.usual * Math.min(1, LONGEST_USUAL / period) ** 4,
  );

/**
 * The first half of a group is made of rows and the second of columns, so each has frequencies of its own.
 * Letters half a group apart come from the same plain letters, so their pairs repeat.
 */
function evidenceOf(letters: Uint8Array, size: number): number {
  const [ofRows, ofColumns, beforeColumns, middles]: number[][] = [[], [], [], []];
  for (let start = 0; start < Math.min(letters.length, SAMPLE_LENGTH); start += size) {
    const length = Math.min(size, letters.length - start);
    const [half, odd] = [length >> 1, length & 1];
    if (odd) middles.push(letters[start + half]);
    for (let i = 0; i < half && 2 * ofRows.length < SAMPLE_LENGTH; i++) {
      ofRows.push(letters[start + i]);
      ofColumns.push(letters[start + half + odd + i]);
      beforeColumns.push(letters[start + half + i]);
    }
  }
  const repeats =
    size % 2 === 0
      ? repeatEvidence(ofRows, ofColumns, PAIR_PSEUDOCOUNT)
      : repeatEvidence(ofRows, ofColumns, ODD_PSEUDOCOUNT) +
        repeatEvidence(ofRows, beforeColumns, ODD_PSEUDOCOUNT);
  return letterEvidence(ofRows) + letterEvidence(ofColumns) + letterEvidence(middles) + repeats;
}

/** Likeliest first. Each one's evidence has its prior in it. */
export const periodsOf = cached((letters: Uint8Array): { period: number; evidence: number }[] =>
  [WHOLE_TEXT, ...range(Math.min(LONGEST_SOUGHT + 1, letters.length)).slice(2)]
    .map((period) => ({
      period,
      evidence:
        periodLogp(period) + evidenceOf(letters, period === WHOLE_TEXT ? letters.length : period),
    }))
    .sort((a, b) => b.evidence - a.evidence),
);
