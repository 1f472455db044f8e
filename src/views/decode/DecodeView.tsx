import { lazy, Suspense, useEffect, useRef, type ReactNode } from 'react';
import { raceCaveat } from '../../core/decode/solver/answer/parts';
import { script } from '../../core/script';
import { LearnLink } from '../../figures/shared/LearnLink';
import type { DecodeStore } from '../../state/decode';
import { prefersReducedMotion } from '../../state/motion';
import { useSettings } from '../../figures/shared/settings-context';
import { AnswerPanel } from './answer/AnswerPanel';
import { DecodeProvider, useRace, useSolver } from '../../figures/decode/context';
import { WorksheetSection } from './worksheet/clues/WorksheetSection';
import './decode.css';
import { MessageBox } from './message/MessageBox';
import { SettingField } from '../../figures/shared/SettingField';
import { ScorePicker } from '../../figures/decode/race/controls/ScorePicker';
import { RaceDetails } from '../../figures/decode/race/RaceDetails';
import { RaceFigure } from '../../figures/decode/race/RaceFigure';
import { ManySeeds } from '../../figures/decode/seeds/ManySeeds';

const AnalysisFigure = lazy(() => script(import('./analysis/AnalysisFigure')));
const ByHand = lazy(() => script(import('./worksheet/by-hand/ByHand')));

function InPlaceOfRace(): ReactNode {
  const answer = useSolver((solver) => solver.answer);
  if (!answer?.unsolved) return answer?.parts && <p className="aside">{raceCaveat(answer)}</p>;
  return (
    <Suspense>
      <AnalysisFigure answer={answer} analysis={answer.unsolved.analysis} />
    </Suspense>
  );
}

const RaceTerms = (): ReactNode => (
  <p className="aside">
    Each chain changes its <LearnLink to="keys">key</LearnLink> by one{' '}
    <LearnLink to="proposals">proposal rule</LearnLink>, and{' '}
    <LearnLink to="metropolis">sometimes accepts a worse one</LearnLink>.{' '}
    <LearnLink to="score">The book’s score</LearnLink> is that of the textbook chapter behind
    Ridgewalk.
  </p>
);

function Sections(): ReactNode {
  const racePanel = useRef<HTMLElement>(null);
  const isCovered = useSettings((settings) => settings.covered);
  const hasRace = useRace(({ race }) => race !== undefined);
  const hasNoRace = useSolver(({ found }) => found?.subject === null);
  const showRace = (): void =>
    racePanel.current?.scrollIntoView({ behavior: prefersReducedMotion() ? 'auto' : 'smooth' });
  const answerPanel = useRef<HTMLElement>(null);
  const wasCovered = useRef(isCovered);
  useEffect(() => {
    // The button that uncovered the answer has gone, and the keyboard's focus with it.
    if (wasCovered.current && document.activeElement === document.body)
      answerPanel.current?.focus();
    wasCovered.current = isCovered;
  }, [isCovered]);
  const showsRace = !isCovered && !hasNoRace;
  return (
    <>
      <div className={`decode-screen ${showsRace ? 'with-race' : ''}`}>
        <div className="intro">
          <h1>Break a cipher</h1>
          <p>Paste a message. You need not know its cipher, key or language.</p>
        </div>
        <div className={isCovered ? undefined : 'columns'}>
          <MessageBox />
          {!isCovered && <AnswerPanel ref={answerPanel} />}
        </div>
        {showsRace && (
          <RaceFigure ref={racePanel} testId="main-figure">
            <ScorePicker />
            <SettingField name="seed" label="Seed" />
          </RaceFigure>
        )}
        {!isCovered && hasNoRace && <InPlaceOfRace />}
      </div>
      {showsRace && <RaceTerms />}
      {showsRace && <RaceDetails />}
      <Suspense>{isCovered ? <ByHand /> : <WorksheetSection />}</Suspense>
      {showsRace && hasRace && <ManySeeds onReplay={showRace} />}
    </>
  );
}

export default function DecodeView({ store }: { store: DecodeStore }): ReactNode {
  return (
    <DecodeProvider store={store}>
      <Sections />
    </DecodeProvider>
  );
}
