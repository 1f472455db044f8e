import { lossOf } from '../../core/model/fit/losses';
import { use, useMemo, useState, type ReactNode } from 'react';
import type { Solution } from '../../core/model/fit/solution';
import { formatNumber } from '../../ui/format';
import { ScrollingTable } from '../../ui/ScrollingTable';
import { Exports } from './Exports';
import { LatestFit } from './latest-fit';
import { effectsOf, type Effect } from '../../figures/ridge/effects';
import { penaltyName, solveRefits, type CurrentFit } from '../../figures/ridge/current-fit';
import { termLabels } from '../../figures/ridge/term-labels';

const HOOKS = ['ridge-intercept', 'ridge-slope'];
/** Every row is redrawn as λ moves. */
const AT_FIRST = 24;

function Bar({
  effect,
  reach,
  solution,
  refits,
}: {
  effect: Effect;
  reach: number;
  solution: Solution;
  refits: Solution[];
}): ReactNode {
  const { at, pen } = effect;
  const place = ({ coefficients }: Solution): number =>
    Math.max(-1, Math.min(1, at(coefficients) / reach || 0));
  const end = place(solution);
  return (
    <svg viewBox="-1.02 0 2.04 1" preserveAspectRatio="none" aria-hidden="true">
      <rect
        x={Math.min(0, end)}
        width={Math.abs(end)}
        y={0.2}
        height={0.6}
        fill={pen?.color ?? 'var(--edge)'}
      />
      <path
        className="refits"
        d={refits.map((refit) => `M${place(refit).toFixed(3)} 0.1V0.9`).join('')}
      />
      <path d="M0 0V1" />
    </svg>
  );
}

function ValueCell({
  term,
  value,
  prefix,
}: {
  term: number;
  value: number;
  prefix: string;
}): ReactNode {
  const latest = term < HOOKS.length ? use(LatestFit)?.solution : undefined;
  return (
    <td
      className="number"
      data-testid={latest && HOOKS[term]}
      data-value={latest?.coefficients[term] ?? value}
    >
      {prefix}
      <b>{formatNumber(value, 5)}</b>
    </td>
  );
}

export function Coefficients(current: CurrentFit): ReactNode {
  const { fit, solution, leastSquares } = current;
  const refits = solveRefits(current);
  const [showsAll, setShowsAll] = useState(false);
  const { effects, domain, axis } = useMemo(() => effectsOf(fit), [fit]);
  const errors = useMemo(() => lossOf(fit).standardErrors(fit, fit.sample.predictors), [fit]);
  const names = termLabels(fit);
  const sizeOf = ({ at }: Effect): number => Math.abs(at(solution.coefficients));
  const bySize = effects
    .filter(({ term }) => term > 0)
    .sort((a, b) => sizeOf(b) - sizeOf(a) || a.term - b.term)
    .map(({ term }) => term);
  const hasAdditions = effects.some(({ isAddition }) => isAddition);
  // The intercept and the first term carry the page's hooks, so they are always listed.
  const terms = [...new Set([0, ...bySize.slice(0, showsAll ? undefined : AT_FIRST), 1])];
  const reach = Math.max(-domain[0], domain[1], ...effects.map(sizeOf));
  return (
    <div className="section coefficients">
      <div className="heading">
        <h2>Coefficients{fit.outcome.isLogOdds && ', in log odds'}</h2>
        {terms.length <= bySize.length && (
          <button className="quiet" onClick={() => setShowsAll(true)}>
            Show all {bySize.length + 1}
          </button>
        )}
        <Exports {...current} />
      </div>
      <ScrollingTable
        label="Coefficients"
        headings={[
          'Term, by effect',
          refits.length > 0 ? `${axis.label}, with refits` : axis.label,
          `#${penaltyName(fit)}`,
          '#No penalty',
          ...(errors ? ['#Its standard error'] : []),
        ]}
      >
        {terms.map((term) => {
          const effect = effects.find((candidate) => candidate.term === term);
          const addition = effect?.isAddition ? effect : undefined;
          const [value, unpenalized] = [solution, leastSquares].map(({ coefficients }) =>
            addition ? addition.at(coefficients) : coefficients[term],
          );
          const prefix = addition ? 'SD ' : '';
          return (
            <tr key={term} className={value === 0 ? 'dropped' : undefined}>
              <th scope="row">{effect?.name ?? names[term]}</th>
              <td>
                {effect && (
                  <Bar effect={effect} reach={reach} solution={solution} refits={refits} />
                )}
              </td>
              <ValueCell term={term} value={value} prefix={prefix} />
              <td className="number">
                {leastSquares.hasConverged ? prefix + formatNumber(unpenalized, 5) : 'none'}
              </td>
              {errors && (
                <td className="number">{!addition && `± ${formatNumber(errors[term], 3)}`}</td>
              )}
            </tr>
          );
        })}
      </ScrollingTable>
      {hasAdditions && (
        <p className="aside">
          A curve or a product is given by the standard deviation (SD) of what it adds to the
          prediction. The CSV has its coefficients.
        </p>
      )}
    </div>
  );
}
