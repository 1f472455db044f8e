import type { Frame } from '../../../core/optimize/frames';
import { countOf } from '../../../ui/format';

const SIMPLEX_MOVES: Record<string, string> = {
  Reflect: 'The worst corner flips through the middle of the others, and lands lower.',
  Expand: 'The flipped corner was the best yet, so it goes twice as far.',
  'Contract outside': 'The flipped corner would still be the worst, so it goes only half as far.',
  'Contract inside': 'Flipping was no better, so the worst corner moves halfway in.',
  Shrink: 'Neither flipping nor contracting helped, so all corners move halfway to the best.',
};

/** What the close-up shows at a frame, in a sentence or two. */
export function explainMove({ iteration, move, simplex, trials, ellipse }: Frame): string {
  if (iteration === 0)
    return simplex
      ? 'The first triangle has a corner at the start.'
      : 'No step has been taken yet.';
  if (Object.hasOwn(SIMPLEX_MOVES, move)) return SIMPLEX_MOVES[move];
  if (!trials)
    return 'It takes its step from the gradients so far, with no model and no line search.';
  const search =
    trials.length === 1
      ? 'The line search kept its first trial.'
      : `The line search made ${countOf(trials.length, 'trial')}, and kept the last.`;
  return ellipse
    ? `The ellipse is a contour of its quadratic model, lowest at +. ${search}`
    : search;
}
