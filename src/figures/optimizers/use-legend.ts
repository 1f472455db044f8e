import { useMemo } from 'react';
import type { MethodId } from '../../core/optimize/methods';
import type { Series } from '../../ui/plot/series';
import type { Track } from '../../worker/jobs/optimize';
import { trackLine } from './track-line';

/** The methods' names and pens without their points, for a plot whose lines the chart does not draw. */
export function useLegend(tracks: Track[]): Series[] {
  const methods = tracks.map(({ method }) => method).join();
  return useMemo(
    () =>
      (methods.split(',').filter(Boolean) as MethodId[]).map((method) =>
        trackLine({ method, frames: [] }, null, ({ point }) => point),
      ),
    [methods],
  );
}
