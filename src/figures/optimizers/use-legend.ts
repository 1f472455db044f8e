import { useMemo } from 'react';
import type { Series } from '../../ui/plot/series';
import type { Track } from '../../worker/jobs/optimize';
import { trackLine } from './track-line';

/** The methods' names and pens without their points, for a plot whose lines the chart does not draw. */
export function useLegend(tracks: Track[]): Series[] {
  const names = JSON.stringify(tracks.map(({ method, name }) => ({ method, name, frames: [] })));
  return useMemo(
    () =>
      (JSON.parse(names) as Track[]).map((track) => trackLine(track, null, ({ point }) => point)),
    [names],
  );
}
