import { useRef, type ReactNode } from 'react';
import { windowAround, type MapPoint } from '../../../core/optimize/problem';
import { formatNumber } from '../../../ui/format';
import { PngButton } from '../../../ui/plot/image/PngButton';
import type { Track } from '../../../worker/jobs/optimize';
import { useChange, useSettings } from '../../shared/settings-context';
import { useStarts } from '../context';
import { EnlargedMap } from '../enlarged/EnlargedMap';
import { useLegend } from '../use-legend';
import type { MapProps } from './MapMarks';
import { MapPlot } from './MapPlot';
import { zoomed } from './MapSurface';
import { MethodSliders } from './MethodSliders';
import { SmallMap } from './SmallMap';

type Action = [label: string, act: () => void];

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
  return `Across, ${across}; up, ${up}. ${variableNames.length > 1 ? 'Lighter is lower, ' : ''}○ is the start${minimum ? ' and × a minimum' : ''}.${slice} Pinch or Ctrl+scroll to zoom.`;
}

export function Maps(props: MapProps): ReactNode {
  const change = useChange();
  const { landscape, window, tracks } = props;
  const smallMaps = useRef<HTMLDivElement>(null);
  const legend = useLegend(tracks);
  const large = useSettings((settings) => settings.focus);
  // Many starts colour each method's map in its own way, so those cannot be laid over each other.
  const canOverlay = useStarts(({ survey }) => survey === undefined);
  const shown = tracks.filter(({ method }) => (large === 'all' ? canOverlay : method === large));
  const overlay: Action[] = canOverlay ? [['Overlay', (): void => change({ focus: 'all' })]] : [];
  const sideBySide: Action[] = [['Side by side', (): void => change({ focus: null })]];
  const actions: Action[] = [
    ...(shown.length > 0 ? sideBySide : overlay),
    ['Zoom in', (): void => change({ window: zoomed(window, 0.5) })],
    ['Zoom out', (): void => change({ window: zoomed(window, 2) })],
    [
      'Fit',
      (): void => change({ window: zoomed(windowAround([landscape.start, ...endsOf(tracks)]), 1) }),
    ],
    ['Reset', (): void => change({ window: null, start: null })],
  ];
  return (
    <div className="maps">
      {shown.length > 0 ? (
        large === 'all' ? (
          <MapPlot {...props} />
        ) : (
          <>
            <EnlargedMap />
            <MethodSliders method={shown[0].method} />
          </>
        )
      ) : (
        <div ref={smallMaps} className="small-maps">
          {tracks.map((track) => (
            <SmallMap
              key={track.method}
              {...props}
              tracks={[track]}
              onEnlarge={() => change({ focus: track.method })}
            />
          ))}
        </div>
      )}
      <div className="heading map-legend">
        <p className="aside">{legendOf(props)}</p>
        <span className={shown.length === 0 ? 'map-actions' : undefined}>
          {actions.map(([label, act], i) => (
            <button key={actions.length - i} className="quiet" onClick={act}>
              {label}
            </button>
          ))}
          {shown.length === 0 && (
            <span className="exports">
              <PngButton title="Each method’s path" layers={smallMaps} legend={legend} />
            </span>
          )}
        </span>
      </div>
    </div>
  );
}
