import type { ReactNode } from 'react';
import type { RidgeStore } from '../../state/ridge';
import { RidgeProvider, useTable } from '../../figures/shared/ridge-context';
import { DataPicker } from './data/DataPicker';
import { FitPanel } from './FitPanel';
import './ridge.css';

function Sections(): ReactNode {
  const fit = useTable((state) => state.fit);
  const isStale = useTable((state) => state.isStale);
  return (
    <>
      <div className="intro ridge-intro">
        <h1>Shrink a regression</h1>
        <p>A penalty λ on large coefficients keeps a fit from chasing noise. Drag it.</p>
      </div>
      <DataPicker />
      {fit && <FitPanel fit={fit} isStale={isStale} />}
    </>
  );
}

export default function RidgeView({ store }: { store: RidgeStore }): ReactNode {
  return (
    <RidgeProvider store={store}>
      <Sections />
    </RidgeProvider>
  );
}
