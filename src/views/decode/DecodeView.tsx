import { useEffect, type ReactNode } from 'react';
import { change, useSettings } from '../../state/settings';
import { Notice } from '../../ui/Notice';
import { AnswerPanel } from './answer/AnswerPanel';
import { WorksheetSection } from './worksheet/WorksheetSection';
import { prefetchModel } from './answer/prefetch';
import { followSolver, useSolver } from './answer/solver-store';
import './decode.css';
import { MessageBox } from './message/MessageBox';
import { followRace, useRace } from './race/race-store';
import { RacePanel } from './race/RacePanel';
import { ManySeeds } from './seeds/ManySeeds';

prefetchModel();

export default function DecodeView(): ReactNode {
  const isCovered = useSettings((settings) => settings.covered);
  const hasRace = useRace(({ race }) => race !== undefined);
  const isOtherCipher = useSolver(({ answer }) => answer?.looksLike !== undefined);
  useEffect(() => followSolver(), []);
  useEffect(() => (isCovered ? undefined : followRace()), [isCovered]);
  return (
    <>
      <div className="intro">
        <h1>Break a cipher</h1>
        <p>Paste a message in which each letter stands for another.</p>
      </div>
      <div className="columns">
        <MessageBox />
        {isCovered ? (
          <Notice tone="info" message="This is a puzzle, so its answer is covered until you ask.">
            <button className="primary" onClick={() => change({ covered: false })}>
              Show the answer
            </button>
          </Notice>
        ) : (
          <AnswerPanel />
        )}
      </div>
      {!isCovered && (
        <>
          {!isOtherCipher && <RacePanel />}
          <WorksheetSection />
          {hasRace && !isOtherCipher && <ManySeeds />}
        </>
      )}
    </>
  );
}
