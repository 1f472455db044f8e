import { create } from 'zustand';
import { RACE_DEFAULTS } from '../../../core/sampler/defaults';
import { useSettings } from '../../../state/settings';
import { JobRunner } from '../../../worker/job-runner';
import type { RaceInput } from '../../../worker/jobs/race';
import type { RefereeBatch } from '../../../worker/jobs/referee';
import type { Failure } from '../../../worker/protocol';
import { subjectFor } from './race-input';
import { useRace } from './race-store';
import type { Reference } from './reference';

interface Ruling extends RefereeBatch {
  name: Reference['name'];
  /** How far the runs behind the outcomes went. */
  steps: number;
}

export const useRuling = create<Ruling | null>(() => null);
export const useRefereeFault = create<Failure | null>(() => null);

const runner = new JobRunner();

/** The comparison of scores runs whole races, so it leaves the processor to the one on show. */
const raceHasFinished = (signal: AbortSignal): Promise<void> =>
  new Promise((resolve) => {
    const check = (): void => void (useRace.getState().mode === 'finished' && resolve());
    signal.addEventListener('abort', useRace.subscribe(check));
    check();
  });

/** Until the result is called. */
export function referee({ name, key }: Reference, input: RaceInput): () => void {
  const language = subjectFor(useSettings.getState())?.language ?? input.language;
  const steps = Math.min(input.steps, RACE_DEFAULTS.steps);
  runner.start(
    'referee',
    { ...input, language, steps, reference: key },
    {
      async onBatch(batch, signal) {
        if (!batch) return;
        useRuling.setState({ ...batch, name, steps }, true);
        if (!batch.outcomes) await raceHasFinished(signal);
      },
      // The race reports what is wrong with the input.
      onFailure: (failure) =>
        useRefereeFault.setState(failure.kind === 'fault' ? failure : null, true),
    },
  );
  return () => {
    runner.cancel();
    useRuling.setState(null, true);
    useRefereeFault.setState(null, true);
  };
}
