import type { Spawn } from '../../worker/spawn';
import type { RidgeStore } from '../ridge';
import { Scope, type ViewStore } from '../scope';
import type { SettingsStore } from '../settings/store';
import { createCurve, type CurveStore } from './curve';
import { createRuns, type RunsStore } from './runs';
import { createSampling, type SamplingStore } from './sampling';
import { createStarts, type StartsStore } from './starts';
import { createTimeline, type TimelineStore } from './timeline';

export interface OptimizersStore extends ViewStore {
  ridge: RidgeStore;
  curve: CurveStore;
  sampling: SamplingStore;
  runs: RunsStore;
  timeline: TimelineStore;
  starts: StartsStore;
}

/** `ridge` is on the same settings, and fits the table of the ridge problem. Whoever made it activates it. */
export function createOptimizersStore(
  settings: SettingsStore,
  spawn: Spawn,
  ridge: RidgeStore,
): OptimizersStore {
  const scope = new Scope(spawn);
  const fits = { table: ridge.table, curve: createCurve(scope, settings) };
  const runs = createRuns(scope, settings, fits);
  return {
    settings,
    activate: scope.activate,
    dispose: scope.dispose,
    ridge,
    curve: fits.curve,
    sampling: createSampling(scope, settings, fits.curve),
    runs,
    timeline: createTimeline(scope, settings, runs),
    starts: createStarts(scope, settings, fits, runs),
  };
}
