import { createOptimizersStore, type OptimizersStore } from '../../state/optimizers';
import { createRidgeStore } from '../../state/ridge';
import type { StoreFactory } from './view-stores';

/** Shares the Ridge view's store, so that a table is read once. A presentation runs the grid of starts that was on show. */
export const optimizersStore: StoreFactory<OptimizersStore> = (settings, spawn, others) => {
  const store = createOptimizersStore(settings, spawn, others.get(createRidgeStore));
  const { survey, colouring } = others.original?.get(optimizersStore).starts.getState() ?? {};
  if (survey && colouring) {
    const stop = store.runs.subscribe(({ isStale }) => {
      if (isStale) return;
      stop();
      store.starts.colourBy(colouring);
      store.starts.run(survey.window);
    });
  }
  return store;
};
