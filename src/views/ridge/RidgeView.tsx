import { useEffect, type ReactNode } from 'react';
import { followFit, useTable } from '../../state/table';
import { DataPicker } from './data/DataPicker';
import { FitPanel } from './FitPanel';
import './ridge.css';

export default function RidgeView(): ReactNode {
  useEffect(() => followFit(), []);
  const fit = useTable((state) => state.fit);
  const isStale = useTable((state) => state.isStale);
  return (
    <>
      <div className="intro">
        <h1>Shrink a regression</h1>
        <p>A penalty λ on large coefficients keeps a fit from chasing noise. Drag it.</p>
      </div>
      <DataPicker />
      {fit && <FitPanel fit={fit} isStale={isStale} />}
    </>
  );
}
