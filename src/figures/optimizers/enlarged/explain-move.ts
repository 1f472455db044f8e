import type { Frame } from '../../../core/optimize/frames';
import { RESTART } from '../../../core/optimize/scaling';

const SIMPLEX_MOVES: Record<string, string> = {
  Reflect: 'The worst corner flips through the middle of the others, and lands lower.',
  Expand: 'The flipped corner was the best yet, so it goes twice as far.',
  'Contract outside': 'The flipped corner would still be the worst, so it goes only half as far.',
  'Contract inside': 'Flipping was no better, so the worst corner moves halfway in.',
  Shrink: 'Neither flipping nor contracting helped, so all corners move halfway to the best.',
};

/** What the close-up shows at a frame, in a sentence or two. */
export function explainMove({ iteration, x, move, simplex, trials, ellipse }: Frame): string {
  if (iteration === 0)
    return simplex
      ? 'The first triangle has a corner at the start.'
      : 'No step has been taken yet.';
  if (Object.hasOwn(SIMPLEX_MOVES, move))
    return simplex
      ? SIMPLEX_MOVES[move]
      : x.length === 1
        ? 'On a line, a simplex is two points. The dot is the lower.'
        : `A simplex in ${x.length} dimensions cannot be drawn. The dot is its best corner.`;
  if (move === RESTART) return 'It stays where it is, and measures each variable in new units.';
  if (!trials)
    return 'It steps by the gradient and any momentum from earlier steps, with no model or line search.';
  const search =
    trials.length === 1
      ? 'The line search kept its first trial.'
      : `The line search kept the last of ${trials.length} trials.`;
  if (ellipse) return `The ellipse outlines its quadratic model, lowest at +. ${search}`;
  return x.length === 2 ? `Its quadratic model has no lowest point here. ${search}` : search;
}
