import type { ReactNode } from 'react';
import { METHOD_IDS, METHODS, type MethodId } from '../../core/optimize/methods';
import { REASONS } from '../../core/optimize/reasons';
import { change, useSettings } from '../../state/settings';
import { Announcer } from '../../ui/Announcer';
import { Checkbox, toggled } from '../../ui/Checkbox';
import { countOf, formatNumber } from '../../ui/format';
import { ScrollingTable } from '../../ui/ScrollingTable';
import { Swatch } from '../../ui/Swatch';
import type { Landscape, Track } from '../../worker/jobs/optimize';
import { methodPen } from './method-pen';
import { useTimeline } from './timeline-store';

const MOST_VARIABLES = 3;

/** What the method did at the iteration on the timeline, or else what it does in general. */
function Move({ method, track }: { method: MethodId; track: Track | undefined }): ReactNode {
  const iteration = useTimeline((timeline) => timeline.iteration);
  if (iteration === null || !track) return METHODS[method].summary;
  const frame = track.frames[iteration];
  if (!frame) return 'Has stopped';
  return frame.trials && iteration > 0
    ? `${frame.move}, after ${countOf(frame.trials.length, 'trial point')}`
    : frame.move;
}

function Figures({ track: { outcome, ms } }: { track: Track }): ReactNode {
  if (!outcome) return <td colSpan={6}>Running…</td>;
  const { reason, x, value, iterations, counts } = outcome;
  const shown = x.slice(0, MOST_VARIABLES).map((variable) => formatNumber(variable, 6));
  return (
    <>
      <td className={reason === 'converged' ? undefined : 'fell-short'}>{REASONS[reason]}</td>
      <td className="number solution">
        {shown.join(', ')}
        {x.length > MOST_VARIABLES && ', …'}
      </td>
      <td className="number">{formatNumber(value, Math.abs(value) < 1e-4 ? 3 : 10)}</td>
      <td className="number">{formatNumber(iterations)}</td>
      <td className="number">
        {[counts.values, counts.gradients, counts.hessians]
          .map((count) => formatNumber(count))
          .join(' / ')}
      </td>
      <td className="number time">{ms === undefined ? '…' : `${formatNumber(ms, 2)} ms`}</td>
    </>
  );
}

export function ResultsTable({
  landscape,
  tracks,
  isStale,
}: {
  landscape: Landscape;
  tracks: Track[];
  isStale: boolean;
}): ReactNode {
  const methods = useSettings((settings) => settings.methods);
  const names = landscape.variableNames;
  const solution =
    names.length > MOST_VARIABLES
      ? `Solution (${names.length} values)`
      : `Solution (${names.join(', ')})`;
  const endings = tracks.map(
    ({ method, outcome }) => outcome && `${METHODS[method].name}: ${REASONS[outcome.reason]}.`,
  );
  return (
    <div className="results">
      <ScrollingTable
        label="Results by method"
        headings={[
          'Method',
          'Ended',
          `#${solution}`,
          '#Objective',
          '#Iterations',
          '#Evaluations (f / ∇f / H)',
          '#Time',
        ]}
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
              <th scope="row">
                <Checkbox
                  checked={methods.includes(method)}
                  disabled={methods.length === 1 && methods[0] === method}
                  onChange={() => change({ methods: toggled(METHOD_IDS, methods, method) })}
                >
                  <Swatch pen={methodPen(method)} />
                  <b>{METHODS[method].name}</b>
                </Checkbox>
                <p className="aside">
                  <Move method={method} track={track} />
                </p>
              </th>
              {track ? (
                <Figures track={track} />
              ) : (
                <td colSpan={6} className="aside">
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
