import { memo, type ReactNode, type Ref } from 'react';
import { whatIsLeftOut } from '../../../core/decode/sampler/race-config';
import { RULES } from '../../../core/decode/sampler/rules';
import { raceCaveat } from '../../../core/decode/solver/answer/parts';
import type { RaceState } from '../../../state/decode/race';
import { Announcer } from '../../../ui/feedback/Announcer';
import { formatFixed, formatNumber } from '../../../ui/format';
import { Notice } from '../../../ui/feedback/Notice';
import { useInTurn } from '../../../ui/use-in-turn';
import { FailureNotice } from '../../shared/FailureNotice';
import { useChange, useSettings } from '../../shared/settings-context';
import { useDecodeStore, useRace, useReferee, useSolver } from '../context';
import { TracePlot } from '../trace/TracePlot';
import { ChainCard } from './chains/ChainCard';
import { PlayControls } from './controls/PlayControls';
import './race.css';

const Chains = memo(function Chains({ race, isStale, mode }: RaceState): ReactNode {
  const isSearching = useSolver(({ status }) => status === 'improving');
  if (!race)
    return (
      <p className="aside race-to-come">
        {isSearching && 'The race starts once the solver has told what kind of cipher this is.'}
      </p>
    );
  const isOver = mode === 'finished';
  const results = race.chains.map(
    ({ rule, best }) =>
      `${RULES[rule].name}: best score ${formatFixed(best.score, 1)} at step ${formatNumber(best.step)}.`,
  );
  return (
    <>
      <div className="chains" aria-busy={isStale}>
        {race.chains.map((chain) => (
          <ChainCard key={chain.rule} race={race} chain={chain} isStale={isStale} isOver={isOver} />
        ))}
      </div>
      <div className="race-plot" aria-busy={isStale}>
        <TracePlot race={race} />
      </div>
      <Announcer result={isOver ? `The race has finished. ${results.join(' ')}` : ''} />
    </>
  );
});

/** A slow device shows fewer of the race's moments, and keeps its frames. */
function LatestChains(): ReactNode {
  return <Chains {...useInTurn(useRace())} />;
}

/** Says so where the book's score cannot do what is expected of it. */
function ScoreNotice(): ReactNode {
  const score = useSettings((settings) => settings.score);
  const rules = useSettings((settings) => settings.rules);
  const subject = useSolver(({ found }) => found?.subject);
  const isKeyed = useRace(({ race }) => race?.isKeyed);
  const isUnspaced = useSolver(
    ({ answer }) => answer?.spacing === 'none' && answer.best.gaps.includes(' '),
  );
  const leftOut = isKeyed && subject && whatIsLeftOut(subject, { score, rules });
  if (leftOut) return <Notice tone="info" message={leftOut} />;
  if (score !== 'chapter' || !isUnspaced) return null;
  return (
    <Notice
      tone="info"
      message="This message has no true word breaks, so the book’s word score cannot find its key."
    />
  );
}

/** Offers the steps that a cipher needs, where the race has under half of them. */
function StepsNotice(): ReactNode {
  const change = useChange();
  const steps = useSettings((settings) => settings.steps);
  const needed = useRace(({ race }) => race?.stepsNeeded ?? 0);
  if (2 * steps >= needed) return null;
  return (
    <Notice tone="info" message="A chain may need more steps to find this cipher’s key.">
      <button onClick={() => change({ steps: needed })}>Run {formatNumber(needed)} steps</button>
    </Notice>
  );
}

function PartsNotice(): ReactNode {
  const caveat = useSolver(({ answer }) => answer && raceCaveat(answer));
  return caveat && <Notice tone="info" message={caveat} />;
}

interface Props {
  ref?: Ref<HTMLElement>;
  testId?: string;
  /** The choices that stand beside the play button. */
  children?: ReactNode;
}

/** The chains, their plot and their controls. It fits its container's width, and in a flex column fills the spare height. */
export function RaceFigure({ ref, testId, children }: Props): ReactNode {
  const { race, referee } = useDecodeStore();
  const failure = useRace((state) => state.failure);
  const refereeFault = useReferee((state) => state.failure);
  function retry(): void {
    if (failure) race.start('playing');
    referee.retry();
  }
  // The solver says what is wrong with a message. A race that refuses it first waits, so that it is said once.
  const isLeftToSolver = useSolver(
    (solver) =>
      failure?.kind === 'input' &&
      (solver.status === 'stale' || solver.failure?.message === failure.message),
  );
  return (
    <section ref={ref} className="race" aria-label="The Metropolis race" data-testid={testId}>
      <div className="race-controls">
        <PlayControls />
        {children && <div className="row race-choices">{children}</div>}
      </div>
      {isLeftToSolver ? (
        <p className="aside">The race starts once there is a message to decode.</p>
      ) : (
        <FailureNotice failure={failure ?? refereeFault} onRetry={retry} />
      )}
      <PartsNotice />
      <ScoreNotice />
      <StepsNotice />
      {!failure && <LatestChains />}
    </section>
  );
}
