import { useEffect, useState, type ReactNode } from 'react';
import { RULES } from '../../../core/sampler/rules';
import { useSettings } from '../../../state/settings';
import { Announcer } from '../../../ui/Announcer';
import { Disclosure } from '../../../ui/Disclosure';
import { formatFixed, formatNumber } from '../../../ui/format';
import { Notice } from '../../../ui/Notice';
import { FailureNotice } from '../../shared/FailureNotice';
import { useSolver } from '../answer/solver-store';
import { TracePlot } from '../trace/TracePlot';
import { ChainCard } from './chains/ChainCard';
import { ChainKeys } from './chains/ChainKeys';
import { Controls } from './controls/Controls';
import './race.css';
import { useRaceInput } from './race-input';
import { startRace, useRace } from './race-store';
import { RaceSettings } from './controls/RaceSettings';
import { referee, useRefereeFault } from './referee-store';
import { useReference } from './reference';
import { StepTable } from './StepTable';

function Chains(): ReactNode {
  const { race, isStale, mode } = useRace();
  if (!race) return <div className="race-to-come" />;
  const isOver = mode === 'finished';
  const results = race.chains.map(
    ({ rule, best }) =>
      `${RULES[rule].name}: best score ${formatFixed(best.score, 1)} at step ${formatNumber(best.step)}.`,
  );
  return (
    <div className="stack" aria-busy={isStale}>
      <div className="columns chains">
        {race.chains.map((chain) => (
          <ChainCard key={chain.rule} race={race} chain={chain} isStale={isStale} isOver={isOver} />
        ))}
      </div>
      <TracePlot race={race} />
      <Announcer result={isOver ? `The race has finished. ${results.join(' ')}` : ''} />
    </div>
  );
}

/** Says so where the book's score cannot do what is expected of it. */
function ScoreNotice(): ReactNode {
  const score = useSettings((settings) => settings.score);
  const isUnspaced = useSolver(
    ({ answer }) => answer?.spacing === 'none' && answer.best.gaps.includes(' '),
  );
  if (score !== 'chapter' || !isUnspaced) return null;
  return (
    <Notice
      tone="info"
      message="This message has no true word breaks, so the book’s word score cannot find its key."
    />
  );
}

export function RacePanel(): ReactNode {
  const failure = useRace((state) => state.failure);
  const input = useRaceInput();
  const reference = useReference();
  const refereeFault = useRefereeFault();
  const [retries, setRetries] = useState(0);
  useEffect(
    () => (reference && input ? referee(reference, input) : undefined),
    [reference, input, retries],
  );
  function retry(): void {
    if (failure) startRace('playing');
    setRetries(retries + 1);
  }
  // What is wrong with the message has been said once already.
  const solverFault = useSolver((solver) => solver.failure?.message);
  const isRepeat = failure?.kind === 'input' && failure.message === solverFault;
  return (
    <section className="section race" aria-labelledby="race">
      <Controls />
      {isRepeat ? (
        <p className="aside">The race starts once there is a message to decode.</p>
      ) : (
        <FailureNotice failure={failure ?? refereeFault ?? undefined} onRetry={retry} />
      )}
      <ScoreNotice />
      {!failure && <Chains />}
      <div className="disclosures">
        <Disclosure summary="Rules, steps, temperature and lexicon">
          <RaceSettings />
        </Disclosure>
        <Disclosure summary="Each chain’s key">
          <ChainKeys />
        </Disclosure>
        <Disclosure summary="Every 10,000th step">
          <StepTable />
        </Disclosure>
      </div>
    </section>
  );
}
