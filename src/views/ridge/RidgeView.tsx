import type { ReactNode } from 'react';
import { LearnLink } from '../../figures/shared/LearnLink';
import type { RidgeStore } from '../../state/ridge';
import { RidgeProvider, useTable } from '../../figures/shared/ridge-context';
import { DataPicker } from './data/DataPicker';
import { FitPanel } from './FitPanel';
import './ridge.css';
import './coefficients.css';

function Sections(): ReactNode {
  const fit = useTable((state) => state.fit);
  const isStale = useTable((state) => state.isStale);
  return (
    <>
      <div className="intro ridge-intro">
        <h1>Shrink a regression</h1>
        <p>
          A <LearnLink to="ridge">penalty λ</LearnLink> on large coefficients keeps a{' '}
          <LearnLink to="fitting">fit</LearnLink> from chasing noise. Drag it.
        </p>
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
