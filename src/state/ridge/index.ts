import { createStore, type StoreApi } from 'zustand';
import type { Spawn } from '../../worker/spawn';
import { Scope, type ViewStore } from '../scope';
import type { SettingsStore } from '../settings/store';
import { createPredictor, type Predictor } from './predictor';
import { createShape, type ShapeStore } from './shape';
import { createTable, type TableStore } from './table';

export interface RidgeStore extends ViewStore {
  table: TableStore;
  predictor: Predictor;
  shape: ShapeStore;
  /** The cells of the row to predict, by column. They outlast any one fit. */
  typed: StoreApi<{ cells: ReadonlyMap<string, string> }>;
}

export function createRidgeStore(settings: SettingsStore, spawn: Spawn): RidgeStore {
  const scope = new Scope(spawn);
  // Other views use the table too, but not the search for its shape.
  const shapeScope = new Scope(spawn);
  const table = createTable(scope, settings);
  return {
    settings,
    activate: scope.activate,
    dispose(): void {
      scope.dispose();
      shapeScope.dispose();
    },
    table,
    shape: createShape(shapeScope, settings, table),
    typed: createStore<{ cells: ReadonlyMap<string, string> }>(() => ({ cells: new Map() })),
    predictor: createPredictor(scope),
  };
}
