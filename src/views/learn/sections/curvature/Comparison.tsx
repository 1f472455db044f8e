import type { ReactNode } from 'react';
import { useRuns } from '../../../../figures/optimizers/context';
import { MapRow } from '../../../../figures/optimizers/MapRow';
import { ResultsTable } from '../../../../figures/optimizers/ResultsTable';
import { useSettings } from '../../../../figures/shared/settings-context';

/** The methods' maps over their results. A large map takes the results' room. */
export function Comparison(): ReactNode {
  const tracks = useRuns((state) => state.tracks);
  const isSideBySide = useSettings(({ focus }) => focus === null);
  return (
    <>
      <MapRow offersManyStarts={false} />
      {isSideBySide && tracks.length > 0 && <ResultsTable tracks={tracks} />}
    </>
  );
}
