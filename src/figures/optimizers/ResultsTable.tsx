import type { ReactNode } from 'react';
import { METHOD_IDS, METHODS } from '../../core/optimize/methods';
import { REASONS } from '../../core/optimize/endings/reasons';
import { Announcer } from '../../ui/Announcer';
import { Checkbox, toggled } from '../../ui/Checkbox';
import { formatNumber } from '../../ui/format';
import { ScrollingTable } from '../../ui/ScrollingTable';
import { Swatch } from '../../ui/Swatch';
import type { Track } from '../../worker/jobs/optimize';
import { useChange, useSettings } from '../shared/settings-context';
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
  const change = useChange();
  const methods = useSettings((settings) => settings.methods);
  const endings = tracks.map(
    ({ method, outcome }) => outcome && `${METHODS[method].name}: ${REASONS[outcome.reason]}.`,
  );
  return (
    <div className="results">
      <ScrollingTable
        label="Results by method"
        headings={['Method', 'Ended', '#Objective', '#Cost: f / ∇f / H', '#At']}
      >
        {METHOD_IDS.map((method) => {
          const track = methods.includes(method)
            ? tracks.find((candidate) => candidate.method === method)
            : undefined;
          const outcome = isStale ? undefined : track?.outcome;
          return (
            <tr
              key={method}
              data-testid={`optimizer-${method}`}
              data-objective={outcome?.value}
              data-evaluations={outcome?.counts.values}
              data-reason={outcome?.reason}
            >
              <th scope="row" title={METHODS[method].summary}>
                <Checkbox
                  checked={methods.includes(method)}
                  disabled={methods.length === 1 && methods[0] === method}
                  onChange={() => change({ methods: toggled(METHOD_IDS, methods, method) })}
                >
                  <Swatch pen={methodPen(method)} />
                  <b>{METHODS[method].name}</b>
                </Checkbox>
              </th>
              {track ? (
                <Figures track={track} />
              ) : (
                <td colSpan={4} className="aside">
                  Switched off
                </td>
              )}
            </tr>
          );
        })}
      </ScrollingTable>
      <Announcer result={endings.every(Boolean) ? endings.join(' ') : ''} />
    </div>
  );
}
