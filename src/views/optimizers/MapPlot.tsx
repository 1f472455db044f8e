import { useMemo, type ReactNode } from 'react';
import type { ContourMap } from '../../core/optimize/contours';
import { windowAround, type MapPoint } from '../../core/optimize/problem';
import { change, useSettings } from '../../state/settings';
import type { Painter } from '../../ui/plot/CanvasLayer';
import { Plot } from '../../ui/plot/Plot';
import type { Landscape, Track } from '../../worker/jobs/optimize';
import { MapSurface, zoomed } from './MapSurface';
import { methodPen } from './method-pen';
import { useOptimizers } from './store';
import { frameAt, useTimeline } from './timeline-store';
import { trackLine } from './track-line';
import { Landmarks, Working } from './Working';

/** Drawn in its own window, so that during a pan it slides along until the next arrives. */
const paintContours =
  (contours: ContourMap | undefined): Painter =>
  (context, area, color) => {
    if (!contours) return;
    const [[left, right], [top, bottom]] = [
      contours.window[0].map(area.x),
      contours.window[1].map(area.y).toReversed(),
    ];
    context.beginPath();
    context.rect(left, top, right - left, bottom - top);
    context.clip();
    const [lowland, highland] = ['var(--lowland)', 'var(--highland)'].map(color);
    context.fillStyle = lowland;
    context.fill();
    context.strokeStyle = color('var(--contour)');
    for (const [level, rings] of contours.levels.entries()) {
      const height = (100 * (level + 1)) / contours.levels.length;
      context.fillStyle = `color-mix(in srgb, ${highland} ${height}%, ${lowland})`;
      context.beginPath();
      for (const ring of rings) {
        for (let i = 0; i < ring.length; i += 2) {
          context[i === 0 ? 'moveTo' : 'lineTo'](
            left + ring[i] * (right - left),
            bottom - ring[i + 1] * (bottom - top),
          );
        }
      }
      context.fill('evenodd');
      context.stroke();
    }
  };

const endsOf = (tracks: Track[]): MapPoint[] =>
  tracks.flatMap(({ frames, outcome }) =>
    outcome && outcome.reason !== 'diverged' ? frames.slice(-1).map(({ point }) => point) : [],
  );

export function MapPlot({
  landscape,
  tracks,
}: {
  landscape: Landscape;
  tracks: Track[];
}): ReactNode {
  const contours = useOptimizers((state) => state.contours);
  const window = useSettings((settings) => settings.window) ?? landscape.window;
  const iteration = useTimeline((timeline) => timeline.iteration);
  const ground = useMemo(() => paintContours(contours), [contours]);
  const series = useMemo(
    () => tracks.map((track) => trackLine(track, iteration, ({ point }) => point)),
    [tracks, iteration],
  );
  const dimensions = landscape.variableNames.length;
  const working =
    dimensions > 2
      ? `This is a slice through the optimum in ${dimensions} dimensions, with the paths’ shadows on it.`
      : 'On the timeline, the triangle is the simplex, rings are trial points, and an ellipse is a quadratic model.';
  return (
    <Plot
      title="Paths"
      size="large"
      x={{ label: landscape.axes[0], domain: window[0] }}
      y={{ label: landscape.axes[1], domain: window[1] }}
      series={series}
      ground={ground}
      controls={
        <span>
          <button className="quiet" onClick={() => change({ window: zoomed(window, 0.5) })}>
            Zoom in
          </button>
          <button className="quiet" onClick={() => change({ window: zoomed(window, 2) })}>
            Zoom out
          </button>
          <button
            className="quiet"
            onClick={() =>
              change({ window: zoomed(windowAround([landscape.start, ...endsOf(tracks)]), 1) })
            }
          >
            Fit
          </button>
          <button className="quiet" onClick={() => change({ window: null, start: null })}>
            Reset
          </button>
        </span>
      }
      overlay={(area) => (
        <MapSurface area={area} window={window} start={landscape.start}>
          {tracks.map((track) => {
            const frame = frameAt(track, iteration);
            return (
              frame && (
                <Working
                  key={track.method}
                  area={area}
                  frame={frame}
                  pen={methodPen(track.method)}
                  isCurrent={frame.iteration === iteration}
                />
              )
            );
          })}
          <Landmarks area={area} minima={landscape.minimum?.points ?? []} />
        </MapSurface>
      )}
      caption={`Lighter is lower${landscape.minimum ? ', and × marks a minimum' : ''}. Drag to pan. ${working}`}
    />
  );
}
