import type { ComponentProps, ReactNode } from 'react';
import {
  OptimizersProvider,
  useOptimizersStore,
  useRuns,
} from '../../../../figures/optimizers/context';
import { FailureNotice } from '../../../../figures/shared/FailureNotice';
import { TableStatus } from '../../../../figures/shared/TableStatus';
import { createOptimizersStore, type OptimizersStore } from '../../../../state/optimizers';
import { createRidgeStore } from '../../../../state/ridge';
import type { SettingsStore } from '../../../../state/settings/store';
import type { Spawn } from '../../../../worker/spawn';
import { LiveFigure } from '../../article/LiveFigure';
import './runs-figure.css';

type Props = Pick<ComponentProps<typeof LiveFigure>, 'initial' | 'height' | 'caption'> & {
  children: ReactNode;
};

/** No other figure shares its ridge store, so the two end together. */
function create(settings: SettingsStore, spawn: Spawn): OptimizersStore {
  const ridge = createRidgeStore(settings, spawn);
  const store = createOptimizersStore(settings, spawn, ridge);
  return { ...store, dispose: () => [store, ridge].forEach(({ dispose }) => dispose()) };
}

function Status(): ReactNode {
  const { runs } = useOptimizersStore();
  const failure = useRuns((state) => state.failure ?? state.mapFailure);
  return (
    <>
      <TableStatus />
      <FailureNotice failure={failure} onRetry={runs.retry} />
    </>
  );
}

/** A live figure that is drawn from optimizers' runs. */
export const RunsFigure = ({ children, ...frame }: Props): ReactNode => (
  <LiveFigure {...frame} create={create} tool="optimizers">
    {(store) => (
      <OptimizersProvider store={store}>
        <div className="runs-figure">
          <Status />
          {children}
        </div>
      </OptimizersProvider>
    )}
  </LiveFigure>
);
