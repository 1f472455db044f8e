import { sum } from '../../../core/arrays';
import { DISAGREEMENT } from '../../../core/model/curve/sampling/posterior';
import type { SamplingState } from '../../../state/optimizers/sampling';
import { countOf, formatFixed, formatNumber } from '../../../ui/format';

/** How far the chains have come, with the diagnostics of the worst parameter. */
export function verdictOn({ status, chains, posterior }: SamplingState): string {
  const count = sum(chains.map(({ length }) => length));
  const draws = countOf(count, 'draw');
  const [rHats, sizes] = [posterior?.rHat, posterior?.ess].map((all = []) =>
    all.filter((value) => value !== null),
  );
  const figures = posterior
    ? `${draws}, R̂ at most ${formatFixed(Math.max(...rHats), 3)}, effective size at least ${formatNumber(Math.round(Math.min(...sizes)))}`
    : draws;
  if (posterior?.intervals) return `The four chains agree: ${figures}.`;
  if (status === 'done') return `${DISAGREEMENT} ${figures}.`;
  if (status === 'stopped')
    return `Stopped before the chains agreed, so no intervals are given: ${figures}.`;
  return count === 0
    ? 'Four chains are warming up…'
    : `No intervals until the chains agree: ${figures}…`;
}
