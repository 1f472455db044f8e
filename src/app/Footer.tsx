import { useState, type ReactNode } from 'react';
import { change, useSettings } from '../state/settings';
import { Select } from '../ui/Select';
import { EarlierWorkList } from './EarlierWorkList';
import { clearSavedData } from './navigation';

export function Footer(): ReactNode {
  const theme = useSettings((settings) => settings.theme);
  const [isAsking, setAsking] = useState(false);
  return (
    <footer className="colophon">
      <p>
        Nothing you enter leaves this device. After chapter 7 of{' '}
        <cite>Machine Learning for Hackers</cite> by Conway and White. Credits for the{' '}
        <a href="model/LICENSES.txt">language data</a>, the <a href="data/LICENSES.txt">tables</a>{' '}
        and the <a href="LICENSES.txt">libraries</a>.
      </p>
      <div className="row">
        <Select
          label="Theme"
          value={theme}
          options={[
            ['system', 'System'],
            ['light', 'Light'],
            ['dark', 'Dark'],
          ]}
          onChange={(chosen) => change({ theme: chosen })}
        />
        <button onClick={() => setAsking(!isAsking)}>
          {isAsking ? 'Keep it' : 'Clear saved data'}
        </button>
        {isAsking && (
          <button
            className="primary"
            onClick={() => {
              void clearSavedData();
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
