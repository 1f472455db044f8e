import type { ReactNode } from 'react';
import { RULES } from '../../../core/sampler/rules';
import { PACES } from '../../../state/setting-table';
import { change, useSettings } from '../../../state/settings';
import { Announcer } from '../../../ui/Announcer';
import { Disclosure } from '../../../ui/Disclosure';
import { formatFixed, formatNumber } from '../../../ui/format';
import { Notice } from '../../../ui/Notice';
import { Select } from '../../../ui/Select';
import { FailureNotice } from '../../shared/FailureNotice';
import { SettingField } from '../../shared/SettingField';
import { ChainCard } from './ChainCard';
import { ManySeeds } from '../seeds/ManySeeds';
import { PACING } from './pace';
import { playOrPause, startRace, stepOnce, useRace } from './race-store';
import { RaceSettings } from './RaceSettings';
import { useSolver } from '../answer/solver-store';
import { StepTable } from './StepTable';
import { TracePlot } from './TracePlot';

const PLAY_LABELS = { playing: 'Pause', paused: 'Play', finished: 'Replay' };

function StepCount(): ReactNode {
  const step = useRace(({ race }) => race?.step ?? 0);
  const steps = useSettings((settings) => settings.steps);
  return (
    <span className="aside step-count">
      Step {formatNumber(step)} of {formatNumber(steps)}
    </span>
  );
}

function Controls(): ReactNode {
  const mode = useRace((state) => state.mode);
  const pace = useSettings((settings) => settings.pace);
  return (
    <div className="row">
      <button className="primary" onClick={playOrPause}>
        {PLAY_LABELS[mode]}
      </button>
      <button disabled={mode === 'finished'} onClick={stepOnce}>
        Step
      </button>
      <button onClick={() => startRace('paused')}>Reset</button>
      <Select
        label="Speed"
        value={pace}
        options={PACES.map((id) => [id, PACING[id].name])}
        onChange={(chosen) => change({ pace: chosen })}
      />
      <SettingField name="seed" label="Seed" />
      <StepCount />
    </div>
  );
}

function Chains(): ReactNode {
  const { race, isStale, mode } = useRace();
  if (!race) return null;
  const results = race.chains.map(
    ({ rule, best }) => `${RULES[rule].name}: best score ${formatFixed(best.score, 1)}.`,
  );
  return (
    <div className="stack" aria-busy={isStale}>
      <div className="columns chains">
        {race.chains.map((chain) => (
          <ChainCard key={chain.rule} race={race} chain={chain} isStale={isStale} />
        ))}
      </div>
      <TracePlot race={race} />
      <Announcer
        result={mode === 'finished' ? `The race has finished. ${results.join(' ')}` : ''}
      />
    </div>
  );
}

export function Race(): ReactNode {
  const failure = useRace((state) => state.failure);
  const hasRace = useRace(({ race }) => race !== undefined);
  const isUnspaced = useSolver(
    ({ answer }) => answer?.spacing === 'none' && answer.best.gaps.includes(' '),
  );
  // What is wrong with the message has been said once already.
  const solverFault = useSolver((solver) => solver.failure?.message);
  const isRepeat = failure?.kind === 'input' && failure.message === solverFault;
  return (
    <>
      <section className="section" aria-labelledby="race">
        <div className="intro">
          <h2 id="race">The Metropolis race</h2>
          <p>
            These chains guess their way from a random key and judge each word alone, while the
            solver reads words in context, so its answer can differ.
          </p>
        </div>
        {isRepeat ? (
          <p className="aside">The race starts once there is a message to decode.</p>
        ) : (
          <FailureNotice failure={failure} onRetry={() => startRace('playing')} />
        )}
        {hasRace && isUnspaced && (
          <Notice
            tone="info"
            message="This message has no true word breaks, so the chains’ word score cannot find its key."
          />
        )}
        {hasRace && <Controls />}
        <Chains />
        <div>
          <Disclosure summary="Rules, steps, temperature and lexicon">
            <RaceSettings />
          </Disclosure>
          <Disclosure summary="Every 10,000th step">
            <StepTable />
          </Disclosure>
        </div>
      </section>
      {hasRace && <ManySeeds />}
    </>
  );
}
