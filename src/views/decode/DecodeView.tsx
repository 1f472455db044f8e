import { useEffect, type ReactNode } from 'react';
import { AnswerPanel } from './AnswerPanel';
import './decode.css';
import { KeyBoard } from './KeyBoard';
import { MessageBox } from './MessageBox';
import { Race } from './Race';
import { followRace } from './race-store';
import { followSolver } from './solver-store';

export default function DecodeView(): ReactNode {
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
        <AnswerPanel />
      </div>
      <KeyBoard />
      <Race />
    </>
  );
}
