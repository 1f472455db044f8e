import { curveReport } from '../../core/model/curve/report';
import { RidgeControls } from '../../figures/optimizers/RidgeControls';
import { lazy, Suspense, type ReactNode } from 'react';
import {
  OptimizersProvider,
  useCurve,
  useOptimizersStore,
  useRuns,
} from '../../figures/optimizers/context';
import { MapRow } from '../../figures/optimizers/MapRow';
import { FailureNotice } from '../../figures/shared/FailureNotice';
import { useSettings } from '../../figures/shared/settings-context';
import type { OptimizersStore } from '../../state/optimizers';
import { lastIteration } from '../../state/optimizers/timeline';
import { useKeys } from './use-keys';

const CurveFigure = lazy(async () => ({
  default: (await import('../../figures/curve/CurveFigure')).CurveFigure,
}));

function FormulaFit(): ReactNode {
  const { curve } = useOptimizersStore();
  const { result, failure } = useCurve();
  return (
    <Suspense>
      <FailureNotice failure={failure} onRetry={curve.retry} />
      {result && (
        <>
          <p className="mono">
            {curveReport(result.problem, result.fit, result.rows, undefined)
              .slice(0, -1)
              .join('; ')}
          </p>
          <CurveFigure result={result} />
        </>
      )}
    </Suspense>
  );
}

function Figure(): ReactNode {
  const { runs, timeline, settings } = useOptimizersStore();
  const needsTable = useSettings(({ problem }) => problem === 'ridge');
  const isFit = useSettings(({ problem }) => problem === 'fit');
  const formula = useRuns(({ landscape }) => landscape?.formula);
  const failure = useRuns((state) => state.failure ?? state.mapFailure);
  useKeys({
    playOrPause() {
      const { isPlaying, iteration } = timeline.getState();
      if (isPlaying) timeline.seek(iteration);
      else timeline.play();
    },
    step(direction) {
      const { tracks } = runs.getState();
      const enlarged = tracks.find(({ method }) => method === settings.getState().focus);
      const last = lastIteration(enlarged ? [enlarged] : tracks);
      const current = Math.min(last, timeline.getState().iteration ?? last);
      // Like the Step button, a step on from the end starts again.
      const next = current + direction > last ? 0 : Math.max(0, current + direction);
      timeline.seek(next === last ? null : next);
    },
  });
  if (isFit) return <FormulaFit />;
  return (
    <>
      {needsTable && <RidgeControls />}
      {formula && <p className="mono">{formula}</p>}
      <FailureNotice failure={failure} onRetry={runs.retry} />
      <div data-testid="main-figure">
        <MapRow />
      </div>
    </>
  );
}

export function OptimizersEmbed({ store }: { store: OptimizersStore }): ReactNode {
  return (
    <OptimizersProvider store={store}>
      <Figure />
    </OptimizersProvider>
  );
}
