import { useMemo, type ReactNode } from 'react';
import { extent, maxBy } from '../../core/arrays';
import type { Frame } from '../../core/optimize/frames';
import { allEvaluations } from '../../core/optimize/minimize';
import type { Reason } from '../../core/optimize/endings/reasons';
import type { CsvRows } from '../../core/text/csv';
import { frameAt } from '../../state/optimizers/timeline';
import { countOf, listOf } from '../../ui/format';
import { Plot } from '../../ui/plot/Plot';
import type { Area } from '../../ui/plot/series';
import { Select } from '../../ui/controls/Select';
import type { Landscape, Track } from '../../worker/jobs/optimize';
import { useChange, useSettings } from '../shared/settings-context';
import { useTimeline } from './context';
import { methodPen } from './method-pen';
import { trackLine, type Place } from './track-line';

interface Props {
  landscape: Landscape;
  tracks: Track[];
}

/** Gaps this many decades below the largest are rounding, and rest on the floor of the plot. */
const MOST_DECADES = 18;

function captionOf({ landscape, tracks }: Props): string {
  const against = landscape.minimum ? '' : 'The true minimum is unknown. ';
  const converged = tracks.flatMap(({ name, outcome }) =>
    outcome?.reason === 'converged' ? [{ name, cost: allEvaluations(outcome) }] : [],
  );
  if (tracks.some(({ outcome }) => !outcome)) return `${against}Running…`;
  const anyEnded = (reason: Reason): boolean =>
    tracks.some(({ outcome }) => outcome?.reason === reason);
  if (!landscape.minimum && anyEnded('diverged'))
    return `${against}A run diverged, so a line that plunges here may have found no minimum at all.`;
  if (converged.length === 0 && anyEnded('no-minimum'))
    return `${against}The ground keeps falling beyond where the runs stop, so they found no minimum.`;
  if (converged.length === 0 && anyEnded('edge'))
    return `${against}A run stopped at the edge of where the function is defined, short of a minimum.`;
  if (converged.length === 0 && anyEnded('flat'))
    return `${against}The runs end on level ground, which is no minimum.`;
  if (converged.length === 0) return `${against}No method converged.`;
  const { cost } = maxBy(converged, (run) => -run.cost);
  const cheapest = converged.filter((run) => run.cost === cost).map(({ name }) => name);
  return `${against}${converged.length} of ${tracks.length} converged; ${listOf(cheapest)} most cheaply, with ${countOf(cost, 'evaluation')}.`;
}

const csvOf = ({ landscape, tracks }: Props): CsvRows => [
  [
    'method',
    'iteration',
    'move',
    'objective',
    'objective_evaluations',
    'gradient_evaluations',
    'hessian_evaluations',
    ...landscape.variableNames,
  ],
  ...tracks.flatMap(({ method, frames, outcome }) =>
    frames.map(({ iteration, move, value, x, ...frame }) => {
      // The last row includes the evaluations that showed the run to be over, as the table does.
      const { counts } = iteration === outcome?.iterations ? outcome : frame;
      return [
        method,
        iteration,
        move,
        value,
        counts.values,
        counts.gradients,
        counts.hessians,
        ...x,
      ];
    }),
  ),
];

function Cursors({
  area,
  tracks,
  place,
}: {
  area: Area;
  tracks: Track[];
  place: Place;
}): ReactNode {
  const iteration = useTimeline((timeline) => timeline.iteration);
  return tracks.map((track) => {
    const frame = frameAt(track, iteration);
    const [x, y] = frame ? place(frame) : [NaN, NaN];
    return (
      Number.isFinite(y) && (
        <circle
          key={track.method}
          cx={area.x(x)}
          cy={area.y(y)}
          r={4.5}
          fill={methodPen(track.method).color}
          stroke="var(--paper)"
        />
      )
    );
  });
}

export function ConvergencePlot(props: Props): ReactNode {
  const change = useChange();
  const { landscape, tracks } = props;
  const by = useSettings((settings) => settings.by);
  const measure = useSettings((settings) => (landscape.minimum ? settings.measure : 'objective'));
  const { series, place, reach, domain } = useMemo(() => {
    const all = tracks.flatMap(({ frames }) => frames);
    const least = landscape.minimum?.value ?? extent(all.map(({ value }) => value))[0];
    const gap = (frame: Frame): number =>
      measure === 'position' ? frame.distance : frame.value - least;
    const [low, high] = extent(all.map(gap).filter((value) => value > 0));
    // A run that diverges leaves by the top, and does not squash the others.
    const top = Math.min(
      high,
      1e6 * (extent(tracks.flatMap(({ frames }) => frames.slice(0, 1).map(gap)))[1] || high),
    );
    // In whole decades, so that the axis stands still during a drag.
    const floor = 10 ** Math.floor(Math.log10(Math.max(low, top / 10 ** MOST_DECADES) / 2));
    const placeOf: Place = (frame) => [
      by === 'evaluations' ? allEvaluations(frame) : frame.iteration,
      Math.max(floor, gap(frame)),
    ];
    const lines = tracks.map((track) => trackLine(track, null, placeOf));
    return {
      series: lines,
      place: placeOf,
      reach:
        10 **
        (Math.ceil(2 * Math.log10(Math.max(3, ...lines.map(({ x }) => x[x.length - 1] ?? 0)))) / 2),
      domain:
        top > 0
          ? ([floor / 3, 10 ** Math.ceil(Math.log10(2 * top))] as const)
          : ([0.1, 10] as const),
    };
  }, [landscape, tracks, by, measure]);
  const reference = landscape.minimum ? 'minimum' : 'lowest found';
  return (
    <Plot
      title="Convergence"
      size="small"
      x={{
        label:
          by === 'evaluations' ? 'Evaluations of objective, gradient and Hessian' : 'Iteration',
        scale: by === 'linear' ? undefined : 'log1p',
        domain: [0, 1.1 * reach],
      }}
      y={{
        label: measure === 'position' ? 'Distance to optimum' : `Above the ${reference}`,
        scale: 'log',
        domain,
      }}
      series={series}
      hidesLegend
      controls={
        <span className="row compact">
          {landscape.minimum && (
            <Select
              label="Gap in"
              value={measure}
              options={[
                ['objective', 'objective'],
                ['position', 'position'],
              ]}
              onChange={(chosen) => change({ measure: chosen })}
            />
          )}
          <Select
            label="by"
            value={by}
            options={[
              ['iterations', 'iteration, log'],
              ['linear', 'iteration, linear'],
              ['evaluations', 'evaluations'],
            ]}
            onChange={(chosen) => change({ by: chosen })}
          />
        </span>
      }
      overlay={(area) => <Cursors area={area} tracks={tracks} place={place} />}
      csv={() => csvOf(props)}
      caption={captionOf(props)}
    />
  );
}
