import { Fragment, type ReactNode } from 'react';
import { METHODS } from '../../core/optimize/methods';
import { REASONS } from '../../core/optimize/endings/reasons';
import { Announcer } from '../../ui/feedback/Announcer';
import { formatNumber } from '../../ui/format';
import { ScrollingTable } from '../../ui/ScrollingTable';
import { Swatch } from '../../ui/Swatch';
import type { Track } from '../../worker/jobs/optimize';
import { useRuns } from './context';
import { methodPen } from './method-pen';
import './results.css';

function Figures({ track: { outcome } }: { track: Track }): ReactNode {
  const names = useRuns((state) => state.landscape?.variableNames);
  if (!outcome) return <td colSpan={4}>Running…</td>;
  const { reason, x, value, counts } = outcome;
  return (
    <>
      <td className={reason === 'converged' ? undefined : 'fell-short'}>{REASONS[reason]}</td>
      <td className="number" data-label="Objective">
        {formatNumber(value, Math.abs(value) < 1e-4 ? 2 : 8)}
      </td>
      <td className="number" data-label="Cost: f / ∇f / H">
        {[counts.values, counts.gradients, counts.hessians]
          .map((count) => formatNumber(count))
          .join(' / ')}
      </td>
      <td
        className="number variables"
        data-label="At"
        title={x.map((variable) => formatNumber(variable, 10)).join(', ')}
      >
        {x.map((variable, i) => (
          <Fragment key={i}>
            {i > 0 && ', '}
            <span>
              {x.length > 2 && `${names?.[i]} =\u00a0`}
              {formatNumber(variable, 4)}
            </span>
          </Fragment>
        ))}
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
