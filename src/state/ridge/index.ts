import type { Spawn } from '../../worker/spawn';
import { Scope, type ViewStore } from '../scope';
import type { SettingsStore } from '../settings/store';
import { createPredictor, type Predictor } from './predictor';
import { createTable, type TableStore } from './table';

export interface RidgeStore extends ViewStore {
  table: TableStore;
  predictor: Predictor;
}

export function createRidgeStore(settings: SettingsStore, spawn: Spawn): RidgeStore {
  const scope = new Scope(spawn);
  return {
    settings,
    activate: scope.activate,
    dispose: scope.dispose,
    table: createTable(scope, settings),
    predictor: createPredictor(scope),
  };
}
