import { createStore, type StoreApi } from 'zustand';
import { RACE_DEFAULTS } from '../../../core/decode/sampler/defaults';
import type { RaceInput } from '../../../worker/jobs/race';
import type { RefereeBatch } from '../../../worker/jobs/referee';
import type { Failure } from '../../../worker/protocol';
import type { Scope } from '../../scope';
import type { SettingsStore } from '../../settings/store';
import { until } from '../../until';
import type { RaceStore } from '.';
import { subjectFor, type RaceInputStore } from './race-input';
import { referenceFor, type Reference } from './reference';
import type { SolverStore } from '../solver';

interface Ruling extends RefereeBatch {
  name: Reference['name'];
  /** How far the runs behind the outcomes went. */
  steps: number;
}

interface RefereeState {
  ruling?: Ruling;
  failure?: Failure;
}

export interface RefereeStore extends StoreApi<RefereeState> {
  retry(): void;
}

interface Sources {
  settings: SettingsStore;
  solver: SolverStore;
  raceInput: RaceInputStore;
  race: RaceStore;
}

/** Scores the true text or the solver's answer, and judges the race against it under each score. */
export function createReferee(scope: Scope, sources: Sources): RefereeStore {
  const { settings, solver, raceInput, race } = sources;
  const store = createStore<RefereeState>(() => ({}));
  const runner = scope.runner();

  function question(): { input: RaceInput; reference: Reference } | undefined {
    const input = raceInput.getState();
    const reference = input && referenceFor(input, settings.getState(), solver.getState());
    return reference ? { input, reference } : undefined;
  }

  const { rerun } = scope.follow([settings, solver, raceInput], question, (asked) => {
    store.setState({}, true);
    if (!asked) return runner.cancel();
    const { input, reference } = asked;
    const { language } = subjectFor(settings.getState(), solver.getState()) ?? input;
    const steps = Math.min(input.steps, RACE_DEFAULTS.steps);
    runner.start(
      'referee',
      { ...input, language, steps, reference: reference.key },
      {
        async onBatch(batch, signal) {
          if (!batch) return;
          store.setState({ ruling: { ...batch, name: reference.name, steps } });
          // Comparing the scores takes whole races, so it leaves the processor to the one on show.
          if (!batch.outcomes) await until(race, ({ mode }) => mode === 'finished', signal);
        },
        // The race reports what is wrong with the input.
        onFailure: (failure) => failure.kind === 'fault' && store.setState({ failure }),
      },
    );
  });
  return { ...store, retry: rerun };
}
