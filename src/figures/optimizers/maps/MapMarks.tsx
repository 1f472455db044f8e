import type { ReactNode } from 'react';
import type { MapWindow } from '../../../core/optimize/problem';
import { frameAt } from '../../../state/optimizers/timeline';
import { linePoints } from '../../../ui/plot/line-points';
import type { Area } from '../../../ui/plot/series';
import type { Landscape, Track } from '../../../worker/jobs/optimize';
import { useTimeline } from '../context';
import { methodPen } from '../method-pen';
import { trackLine } from '../track-line';
import { MapSurface } from './MapSurface';
import './map.css';
import { Iterates, Landmarks, Path, Working } from './Working';

export interface MapProps {
  landscape: Landscape;
  window: MapWindow;
  tracks: Track[];
}

/** The dots of a longer run would merge into a thick line. */
const MOST_DOTS = 150;

/** All that lies on a map's ground: paths up to the timeline's iteration, their working, the minima and the start. */
export function MapMarks({
  area,
  landscape,
  window,
  tracks,
  showsWorking = true,
}: MapProps & { area: Area; showsWorking?: boolean }): ReactNode {
  const iteration = useTimeline((timeline) => timeline.iteration);
  return (
    <MapSurface area={area} window={window} start={landscape.start}>
      <Landmarks area={area} minima={landscape.minimum?.points ?? []} />
      {tracks.map((track) => {
        const [frame, pen] = [frameAt(track, iteration), methodPen(track.method)];
        const { x, y } = trackLine(track, iteration, ({ point }) => point);
        const points = linePoints(area, x, y);
        return (
          <g key={track.method}>
            <Path points={points} pen={pen} />
            {track.frames.length <= MOST_DOTS && <Iterates points={points} pen={pen} />}
            {frame && (
              <Working
                area={area}
                frame={frame}
                pen={pen}
                isCurrent={showsWorking && frame.iteration === iteration}
              />
            )}
          </g>
        );
      })}
    </MapSurface>
  );
}
