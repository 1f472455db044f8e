import { useEffect, type ReactNode } from 'react';
import { SEED_COUNT } from '../../../../core/decode/sampler/seeds/seed-run';
import { useDecodeStore, useSeeds } from '../../../../figures/decode/context';
import { BandPlot } from '../../../../figures/decode/seeds/SeedPlots';
import { verdictOn } from '../../../../figures/decode/seeds/verdict';
import { FailureNotice } from '../../../../figures/shared/FailureNotice';
import { useChange, useSettings } from '../../../../figures/shared/settings-context';
import { Chips } from '../../../../ui/controls/Chips';
import { formatNumber } from '../../../../ui/format';
import { ProgressBar } from '../../../../ui/feedback/ProgressBar';
import { usePausedRace } from './use-paused-race';

const LENGTHS = [2_000, 20_000, 250_000];

/** The race from many seeds, judged by score alone. */
export function SeedBands(): ReactNode {
  const { seeds } = useDecodeStore();
  const change = useChange();
  const steps = useSettings((settings) => settings.steps);
  const { summary, finished, isRunning, failure } = useSeeds();
  usePausedRace();
  useEffect(() => seeds.start(), [seeds, steps]);
  return (
    <>
      <div className="row">
        <span className="field">
          <span className="aside" aria-hidden="true">
            Steps
          </span>
          <Chips
            label="Steps"
            value={String(steps)}
            options={LENGTHS.map((length) => [String(length), formatNumber(length)])}
            onChange={(chosen) => change({ steps: Number(chosen) })}
          />
        </span>
        {isRunning && <ProgressBar label={`${SEED_COUNT} races`} share={finished / SEED_COUNT} />}
      </div>
      <FailureNotice failure={failure} onRetry={seeds.start} />
      {summary && <BandPlot summary={summary} />}
      <p aria-live="polite" aria-busy={isRunning}>
        <b>{summary && verdictOn(summary, undefined).headline}</b>
      </p>
    </>
  );
}
