import { createStore, type StoreApi } from 'zustand';
import { range } from '../../core/arrays';
import { CHAINS, whyNotSampled } from '../../core/model/curve/sampling/chain';
import { CHECKS, type Posterior } from '../../core/model/curve/sampling/posterior';
import type { Vector } from '../../core/vectors';
import type { Failure } from '../../worker/protocol';
import { TICK_MS } from '../motion';
import type { Scope } from '../scope';
import type { SettingsStore } from '../settings/store';
import { curveInputOf, type CurveStore } from './curve';

export interface SamplingState {
  status: 'idle' | 'running' | 'stopped' | 'done';
  /** Each chain's draws so far. */
  chains: Vector[][];
  /** From the latest check. */
  posterior?: Posterior;
  failure?: Failure;
}

export interface SamplingStore extends StoreApi<SamplingState> {
  /** Samples the parameters of the fit on show, until the chains agree or their budget is spent. */
  run(): void;
  /** Keeps what has been drawn. */
  stop(): void;
  clear(): void;
}

const IDLE: SamplingState = { status: 'idle', chains: [] };

/** The chains wait for each other at every check, so the result is the command's, whatever their speeds. */
export function createSampling(
  scope: Scope,
  settings: SettingsStore,
  curve: CurveStore,
): SamplingStore {
  const store = createStore<SamplingState>(() => IDLE);
  const runners = range(CHAINS).map(() => scope.runner());
  const judge = scope.runner();

  function end(change: Partial<SamplingState>): void {
    for (const runner of [...runners, judge]) runner.close();
    store.setState(change);
  }

  const clear = (failure?: Failure): void => end({ ...IDLE, posterior: undefined, failure });

  function run(): void {
    const [input, { result, isStale }] = [curveInputOf(settings.getState()), curve.getState()];
    if (!input || !result || isStale) return;
    const { problem, fit } = result;
    const refusal = whyNotSampled(fit);
    if (refusal) return clear({ kind: 'input', message: refusal });
    clear();
    let chains: Vector[][] = runners.map(() => []);
    let [check, shownAt] = [0, 0];
    const waiting: (() => void)[] = [];
    store.setState({ status: 'running', chains });

    function onChecked(posterior: Posterior): void {
      if (posterior.isFinal) return end({ status: 'done', chains, posterior });
      store.setState({ chains, posterior });
      check++;
      for (const resume of waiting.splice(0)) resume();
    }

    const checked = (): Promise<void> =>
      new Promise((resume) => {
        if (waiting.push(resume) < CHAINS) return;
        const listener = { onBatch: onChecked, onFailure: clear };
        judge.start('posterior', { bounds: problem.bounds, chains }, listener);
      });

    runners.forEach((runner, index) => {
      async function onBatch(draws: Vector[]): Promise<number> {
        chains = chains.with(index, chains[index].concat(draws));
        if (draws.length > 0 && performance.now() >= shownAt + TICK_MS) {
          shownAt = performance.now();
          store.setState({ chains });
        }
        if (chains[index].length === CHECKS[check]) await checked();
        return CHECKS[check] - chains[index].length;
      }
      runner.start('parameterChain', { input, fit, index }, { onBatch, onFailure: clear });
    });
  }

  scope.follow(
    [curve],
    () => curve.getState().isStale,
    () => clear(),
  );
  return { ...store, run, stop: () => end({ status: 'stopped' }), clear: () => clear() };
}

/** At most so many draws, from all chains alike. A draw that is picked stays so until the chains double in length. */
export function thinned(chains: Vector[][], most: number): Vector[] {
  const longest = Math.max(0, ...chains.map(({ length }) => length));
  const stride = 2 ** Math.max(0, Math.ceil(Math.log2((longest * CHAINS) / most)));
  return chains.flatMap((draws) => draws.filter((_, i) => i % stride === 0));
}
