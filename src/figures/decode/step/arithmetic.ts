import type { ExplainedStep } from '../../../core/decode/sampler/chain';
import { formatFixed, formatNumber } from '../../../ui/format';

/** One step of the Metropolis rule, written out as a reader would check it by hand. */
interface Arithmetic {
  scores: string;
  ratio: string;
  draw: string;
  reason: string;
}

/** Past these, more digits tell a reader nothing. */
const RATIO = { least: 0.0001, most: 10_000 };

function equalsRatio(ratio: number): string {
  if (ratio > RATIO.most) return `> ${formatNumber(RATIO.most)}`;
  return ratio < RATIO.least ? `< ${formatFixed(RATIO.least, 4)}` : `= ${formatFixed(ratio, 4)}`;
}

export function arithmeticOf(step: ExplainedStep): Arithmetic {
  const { before, proposedScore, logCorrection, draw, accepted } = step;
  const now = formatFixed(before.score, 2);
  if (!Number.isFinite(proposedScore))
    return {
      scores: `${now} now; the proposal has none`,
      ratio: '0',
      draw: 'Makes no difference',
      reason: 'the proposal breaks a clue',
    };
  const gain = proposedScore - before.score;
  const delta = formatFixed(gain, 2);
  const factor =
    logCorrection === 0 ? '' : ` × ${formatNumber(Math.exp(logCorrection), 3)} (Hastings factor)`;
  const ratio = equalsRatio(Math.exp(gain / before.temperature + logCorrection));
  return {
    scores: `${now} now, ${formatFixed(proposedScore, 2)} proposed: Δ = ${delta}`,
    ratio: `exp(${delta} / ${formatNumber(before.temperature, 3)})${factor} ${ratio}`,
    draw: draw === undefined ? 'None is needed' : `${formatFixed(draw, 4)}, at random from 0 to 1`,
    reason:
      draw === undefined
        ? 'the ratio is 1 or more'
        : `the draw is ${accepted ? 'below' : 'above'} the ratio`,
  };
}
