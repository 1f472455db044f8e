import { useEffect, type ReactNode } from 'react';
import { change, useSettings } from '../../state/settings';
import { Notice } from '../../ui/Notice';
import { AnswerPanel } from './answer/AnswerPanel';
import './decode.css';
import { KeyBoard } from './answer/KeyBoard';
import { MessageBox } from './message/MessageBox';
import { prefetchModel } from './answer/prefetch';
import { Race } from './race/Race';
import { followRace } from './race/race-store';
import { followSolver } from './answer/solver-store';

prefetchModel();

export default function DecodeView(): ReactNode {
  const isCovered = useSettings((settings) => settings.covered);
  useEffect(() => followSolver(), []);
  useEffect(() => followRace(), []);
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
      {!isCovered && <KeyBoard />}
      {!isCovered && <Race />}
    </>
  );
}
