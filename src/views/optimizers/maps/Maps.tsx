import { useState, type ReactNode } from 'react';
import type { MethodId } from '../../../core/optimize/methods';
import { windowAround, type MapPoint } from '../../../core/optimize/problem';
import { change } from '../../../state/settings';
import { formatNumber } from '../../../ui/format';
import type { Track } from '../../../worker/jobs/optimize';
import type { MapProps } from './MapMarks';
import { MapPlot } from './MapPlot';
import { zoomed } from './MapSurface';
import { SmallMap } from './SmallMap';

const endsOf = (tracks: Track[]): MapPoint[] =>
  tracks.flatMap(({ frames, outcome }) =>
    outcome && outcome.reason !== 'diverged' ? frames.slice(-1).map(({ point }) => point) : [],
  );

function legendOf({ landscape: { axes, minimum, variableNames }, window }: MapProps): string {
  const [across, up] = window.map(
    ([low, high], axis) => `${axes[axis]} from ${formatNumber(low, 3)} to ${formatNumber(high, 3)}`,
  );
  const slice =
    variableNames.length > 2
      ? ` A slice through ${variableNames.length} dimensions, with the paths’ shadows.`
      : '';
  return `Across, ${across}; up, ${up}. Lighter is lower, ○ is the start${minimum ? ' and × a minimum' : ''}.${slice}`;
}

export function Maps(props: MapProps): ReactNode {
  const { landscape, window, tracks } = props;
  const [large, setLarge] = useState<MethodId | 'all'>();
  const shown = tracks.filter(({ method }) => large === 'all' || method === large);
  const actions: [string, () => void][] = [
    shown.length > 0
      ? ['Side by side', (): void => setLarge(undefined)]
      : ['Overlay', (): void => setLarge('all')],
    ['Zoom in', (): void => change({ window: zoomed(window, 0.5) })],
    ['Zoom out', (): void => change({ window: zoomed(window, 2) })],
    [
      'Fit',
      (): void => change({ window: zoomed(windowAround([landscape.start, ...endsOf(tracks)]), 1) }),
    ],
    ['Reset', (): void => change({ window: null, start: null })],
  ];
  return (
    <div>
      {shown.length > 0 ? (
        <MapPlot {...props} tracks={shown} />
      ) : (
        <div className="small-maps">
          {tracks.map((track) => (
            <SmallMap
              key={track.method}
              {...props}
              tracks={[track]}
              onEnlarge={() => setLarge(track.method)}
            />
          ))}
        </div>
      )}
      <div className="heading map-legend">
        <p className="aside">{legendOf(props)}</p>
        <span>
          {actions.map(([label, act], i) => (
            <button key={i} className="quiet" onClick={act}>
              {label}
            </button>
          ))}
        </span>
      </div>
    </div>
  );
}
