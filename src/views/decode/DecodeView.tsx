import { useRef, type ReactNode } from 'react';
import type { DecodeStore } from '../../state/decode';
import { prefersReducedMotion } from '../../state/motion';
import { useSettings } from '../../figures/shared/settings-context';
import { AnswerPanel } from './answer/AnswerPanel';
import { LetterWorksheet } from './by-hand/letters/LetterWorksheet';
import { DecodeProvider, useRace, useSolver } from '../../figures/decode/context';
import { WorksheetSection } from './worksheet/WorksheetSection';
import { prefetchModel } from './answer/prefetch';
import './decode.css';
import { MessageBox } from './message/MessageBox';
import { RacePanel } from '../../figures/decode/race/RacePanel';
import { ManySeeds } from '../../figures/decode/seeds/ManySeeds';

prefetchModel();

function Sections(): ReactNode {
  const racePanel = useRef<HTMLElement>(null);
  const isCovered = useSettings((settings) => settings.covered);
  const hasRace = useRace(({ race }) => race !== undefined);
  const isUnsolved = useSolver(({ found }) => found?.subject === null);
  const showRace = (): void =>
    racePanel.current?.scrollIntoView({ behavior: prefersReducedMotion() ? 'auto' : 'smooth' });
  return (
    <>
      <div className="intro">
        <h1>Break a cipher</h1>
        <p>Paste a message. You need not know its cipher, key or language.</p>
      </div>
      <div className={isCovered ? undefined : 'columns'}>
        <MessageBox />
        {!isCovered && <AnswerPanel />}
      </div>
      {isCovered ? (
        <LetterWorksheet />
      ) : (
        <>
          {!isUnsolved && <RacePanel ref={racePanel} />}
          <WorksheetSection />
          {hasRace && !isUnsolved && <ManySeeds onReplay={showRace} />}
        </>
      )}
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
