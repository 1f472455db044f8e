import { delay } from 'es-toolkit';
import { createStore, type StoreApi } from 'zustand';
import type { Move } from '../core/decode/sampler/plane/random-walk';
import type { Walk } from '../worker/jobs/walk';
import type { Failure } from '../worker/protocol';
import type { Spawn } from '../worker/spawn';
import { prefersReducedMotion, TICK_MS } from './motion';
import { Scope, type ViewStore } from './scope';
import type { SettingsStore } from './settings/store';

interface WalkState {
  moves: Move[];
  /** How many of them have been played. */
  shown: number;
  failure?: Failure;
}

export interface WalkStore extends ViewStore {
  chain: StoreApi<WalkState>;
  /** A new seed is played from its first step. A new width is shown whole, so that it follows the thumb. */
  run(walk: Walk): void;
}

/** The first moves are seen one by one, and the rest fill the histogram in a few seconds. */
const GROWTH_A_TICK = 1.035;

export function createWalkStore(settings: SettingsStore, spawn: Spawn): WalkStore {
  const scope = new Scope(spawn);
  const runner = scope.runner();
  const chain = createStore<WalkState>(() => ({ moves: [], shown: 0 }));
  let lastSeed: number | undefined;

  async function play(moves: Move[], from: number, signal: AbortSignal): Promise<void> {
    for (let position = from; !signal.aborted; position = position * GROWTH_A_TICK + 0.2) {
      chain.setState({ moves, shown: Math.min(moves.length, Math.floor(position)) }, true);
      if (position >= moves.length) return;
      await delay(TICK_MS);
    }
  }

  function run(walk: Walk): void {
    const isPlayed = walk.seed !== lastSeed && !prefersReducedMotion();
    lastSeed = walk.seed;
    runner.start('walk', walk, {
      onBatch: (moves, signal) => play(moves, isPlayed ? 1 : Infinity, signal),
      onFailure: (failure) => chain.setState({ failure }),
    });
  }

  return { settings, activate: scope.activate, dispose: scope.dispose, chain, run };
}
