import type { ReactNode } from 'react';
import { METHODS } from '../../core/optimize/methods';
import { REASONS } from '../../core/optimize/endings/reasons';
import { Announcer } from '../../ui/Announcer';
import { formatNumber } from '../../ui/format';
import { ScrollingTable } from '../../ui/ScrollingTable';
import { Swatch } from '../../ui/Swatch';
import type { Track } from '../../worker/jobs/optimize';
import { methodPen } from './method-pen';

const MOST_VARIABLES = 2;

function Figures({ track: { outcome } }: { track: Track }): ReactNode {
  if (!outcome) return <td colSpan={4}>Running…</td>;
  const { reason, x, value, counts } = outcome;
  return (
    <>
      <td className={reason === 'converged' ? undefined : 'fell-short'}>{REASONS[reason]}</td>
      <td className="number">{formatNumber(value, Math.abs(value) < 1e-4 ? 2 : 8)}</td>
      <td className="number">
        {[counts.values, counts.gradients, counts.hessians]
          .map((count) => formatNumber(count))
          .join(' / ')}
      </td>
      <td className="number" title={x.map((variable) => formatNumber(variable, 10)).join(', ')}>
        {x
          .slice(0, MOST_VARIABLES)
          .map((variable) => formatNumber(variable, 4))
          .join(', ')}
        {x.length > MOST_VARIABLES && ', …'}
      </td>
    </>
  );
}

export function ResultsTable({
  tracks,
  isStale,
}: {
  tracks: Track[];
  isStale: boolean;
}): ReactNode {
  const endings = tracks.map(
    ({ method, outcome }) => outcome && `${METHODS[method].name}: ${REASONS[outcome.reason]}.`,
  );
  return (
    <div className="results">
      <ScrollingTable
        label="Results by method"
        headings={['Method', 'Ended', '#Objective', '#Cost: f / ∇f / H', '#At']}
      >
        {tracks.map((track) => {
          const { method } = track;
          const outcome = isStale ? undefined : track.outcome;
          return (
            <tr
              key={method}
              data-testid={`optimizer-${method}`}
              data-objective={outcome?.value}
              data-evaluations={outcome?.counts.values}
              data-reason={outcome?.reason}
            >
              <th scope="row" title={METHODS[method].summary}>
                <Swatch pen={methodPen(method)} />
                <b>{METHODS[method].name}</b>
              </th>
              <Figures track={track} />
            </tr>
          );
        })}
      </ScrollingTable>
      <Announcer result={endings.every(Boolean) ? endings.join(' ') : ''} />
    </div>
  );
}
