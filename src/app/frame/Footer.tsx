import { useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { Select } from '../../ui/controls/Select';
import { EarlierWorkList } from './EarlierWorkList';
import { LectureButtons } from '../embed/LectureButtons';
import type { Shell } from '../shell';

const intoView = (element: Element | null): void => element?.scrollIntoView({ block: 'nearest' });

export function Footer({ shell }: { shell: Shell }): ReactNode {
  const theme = useStore(shell.settings, (settings) => settings.theme);
  const [isAsking, setAsking] = useState(false);
  return (
    <footer className="colophon">
      <p>
        Nothing you enter leaves this device. After chapter 7 of{' '}
        <cite>Machine Learning for Hackers</cite> by Conway and White. Credits for the{' '}
        <a href="model/LICENSES.txt">language data</a>, the <a href="data/LICENSES.txt">tables</a>{' '}
        and the <a href="LICENSES.txt">libraries</a>.
      </p>
      <LectureButtons shell={shell} />
      <div className="row">
        <Select
          label="Theme"
          value={theme}
          options={[
            ['system', 'System'],
            ['light', 'Light'],
            ['dark', 'Dark'],
          ]}
          onChange={(chosen) => shell.settings.change({ theme: chosen })}
        />
        <button onClick={() => setAsking(!isAsking)}>
          {isAsking ? 'Keep it' : 'Clear saved data'}
        </button>
        {isAsking && (
          <button
            ref={intoView}
            className="primary"
            onClick={() => {
              void shell.clearSavedData();
              setAsking(false);
            }}
          >
            Yes, clear everything
          </button>
        )}
      </div>
      <EarlierWorkList />
    </footer>
  );
}
