import { expect, onTestFinished, test } from 'vitest';
import { createSettings } from '../../src/state/settings/store';
import { createWalkStore } from '../../src/state/walk';
import { inProcessWorkers, pause, when } from '../support/stores';

function started() {
  const store = createWalkStore(createSettings(), inProcessWorkers().spawn);
  onTestFinished(store.dispose);
  store.activate();
  store.run({ width: 3, seed: 1 });
  return store;
}

test('a new chain is played from its first step, and rests once its figure has gone', async () => {
  const store = started();
  expect((await when(store.chain, ({ moves }) => moves.length > 0)).shown).toBe(1);
  await when(store.chain, ({ shown }) => shown > 2);
  store.dispose();
  const state = store.chain.getState();
  await pause(150);
  expect(store.chain.getState()).toBe(state);
});

test('a new width is shown whole at once', async () => {
  const store = started();
  const first = await when(store.chain, ({ moves }) => moves.length > 0);
  store.run({ width: 30, seed: 1 });
  const { shown } = await when(store.chain, ({ moves }) => moves !== first.moves);
  expect(shown).toBe(3_000);
});
