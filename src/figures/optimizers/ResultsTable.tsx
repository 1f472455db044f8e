import { Fragment, memo, type ReactNode } from 'react';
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

const Cells = memo(function Cells({ track }: { track: Track }): ReactNode {
  const { method } = track;
  return (
    <>
      <th scope="row" title={METHODS[method].summary}>
        <Swatch pen={methodPen(method)} />
        <b>{track.name}</b>
      </th>
      <Figures track={track} />
    </>
  );
});

/** The table may follow a moment after the runs. A row has its figures as attributes only while they are up to date. */
function Row({ track }: { track: Track }): ReactNode {
  const isCurrent = useRuns(({ isStale, tracks }) => !isStale && tracks.includes(track));
  const outcome = isCurrent ? track.outcome : undefined;
  return (
    <tr
      data-testid={`optimizer-${track.method}`}
      data-objective={outcome?.value}
      data-evaluations={outcome?.counts.values}
      data-reason={outcome?.reason}
    >
      <Cells track={track} />
    </tr>
  );
}

export function ResultsTable({ tracks }: { tracks: Track[] }): ReactNode {
  const endings = tracks.map(
    ({ name, outcome }) => outcome && `${name}: ${REASONS[outcome.reason]}.`,
  );
  return (
    <div className="results">
      <ScrollingTable
        label="Results by method"
        headings={['Method', 'Ended', '#Objective', '#Cost: f / ∇f / H', '#At']}
      >
        {tracks.map((track) => (
          <Row key={track.method} track={track} />
        ))}
      </ScrollingTable>
      <Announcer result={endings.every(Boolean) ? endings.join(' ') : ''} />
    </div>
  );
}
