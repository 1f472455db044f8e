import { useMemo, type ReactNode } from 'react';
import { useSettings } from '../../shared/settings-context';
import { useRuns } from '../context';
import { MapPlot } from '../maps/MapPlot';
import { Timeline } from '../timeline/Timeline';
import { CloseUp } from './CloseUp';
import './enlarged.css';

/**
 * The method named by the setting `focus`: its timeline, a close-up that follows it, and its whole map.
 * It needs only an `OptimizersProvider` around it.
 */
export function EnlargedMap(): ReactNode {
  const focus = useSettings((settings) => settings.focus);
  const chosen = useSettings((settings) => settings.window);
  const landscape = useRuns((state) => state.landscape);
  const track = useRuns(({ tracks }) => tracks.find(({ method }) => method === focus));
  const tracks = useMemo(() => (track ? [track] : []), [track]);
  if (!landscape || !track) return null;
  const window = chosen ?? landscape.window;
  return (
    <div className="enlarged-map">
      <Timeline tracks={tracks} />
      <div className="enlarged-panes">
        <CloseUp landscape={landscape} window={window} track={track} />
        <MapPlot landscape={landscape} window={window} tracks={tracks} />
      </div>
    </div>
  );
}
