import type { ReactNode } from 'react';
import { useSettings } from '../shared/settings-context';
import { useRuns } from './context';
import './map-row.css';
import { Maps } from './maps/Maps';
import { ManyStarts, StartsButton } from './starts/ManyStarts';
import { Timeline } from './timeline/Timeline';

/** A map for each method that runs, under one timeline. It needs only an `OptimizersProvider` around it. */
export function MapRow({ offersManyStarts = true }: { offersManyStarts?: boolean }): ReactNode {
  const landscape = useRuns((state) => state.landscape);
  const tracks = useRuns((state) => state.tracks);
  const chosen = useSettings((settings) => settings.window);
  const focus = useSettings((settings) => settings.focus);
  if (!landscape) return null;
  // An enlarged map brings its own timeline.
  const isEnlarged = tracks.some(({ method }) => method === focus);
  const window = chosen ?? landscape.window;
  return (
    <div className="stack map-row">
      {!isEnlarged && (
        <Timeline tracks={tracks}>{offersManyStarts && <StartsButton window={window} />}</Timeline>
      )}
      <ManyStarts window={window} />
      <Maps landscape={landscape} window={window} tracks={tracks} />
    </div>
  );
}
