import { useEffect, type ReactNode } from 'react';
import { PROBLEM_IDS, PROBLEMS } from '../../core/optimize/problems/catalog';
import { EXAMPLES } from '../../core/regression/examples';
import { change, follow, useSettings } from '../../state/settings';
import { followFit, useTable } from '../../state/table';
import { Chips } from '../../ui/Chips';
import { Disclosure } from '../../ui/Disclosure';
import { FailureNotice } from '../shared/FailureNotice';
import { LambdaControl } from '../shared/LambdaControl';
import { SettingField } from '../shared/SettingField';
import { TableStatus } from '../shared/TableStatus';
import { ConvergencePlot } from './ConvergencePlot';
import { FormulaBox } from './FormulaBox';
import { MapPlot } from './MapPlot';
import './optimizers.css';
import { ResultsTable } from './ResultsTable';
import { followOptimizers, restart, useOptimizers } from './store';
import { Timeline } from './Timeline';
import { playFromStart, seek } from './timeline-store';

function RidgeControls(): ReactNode {
  useEffect(() => followFit(), []);
  const fit = useTable((state) => state.fit);
  const source = useSettings(({ data, tableFile }) =>
    data === 'own' ? tableFile?.name : EXAMPLES[data].name,
  );
  return (
    <>
      <TableStatus />
      {fit && (
        <LambdaControl range={fit}>
          <span className="aside">
            {source}, {fit.terms.length + 1} coefficients, as in the Ridge view
          </span>
        </LambdaControl>
      )}
    </>
  );
}

function MethodSettings(): ReactNode {
  const landscape = useOptimizers((state) => state.landscape);
  return (
    <>
      <div className="row roomy">
        <SettingField name="start" label="Start (x, y)" placeholder={landscape?.start.join()} />
        <SettingField name="tolerance" label="Tolerance" placeholder="each its own" />
        <SettingField name="iterations" label="Budget of iterations" />
      </div>
      <div className="row roomy">
        <SettingField
          name="step-size"
          label="Gradient descent’s step size"
          placeholder={landscape?.stepSize.toExponential()}
        />
        <SettingField name="momentum" label="Momentum" />
      </div>
    </>
  );
}

function Results(): ReactNode {
  const { landscape, tracks, isStale } = useOptimizers();
  if (!landscape) return null;
  return (
    <div className="stack" aria-busy={isStale}>
      <Timeline tracks={tracks} />
      <div className="columns">
        <MapPlot landscape={landscape} tracks={tracks} />
        <ConvergencePlot landscape={landscape} tracks={tracks} />
      </div>
      <ResultsTable landscape={landscape} tracks={tracks} isStale={isStale} />
    </div>
  );
}

export default function OptimizersView(): ReactNode {
  const problem = useSettings((settings) => settings.problem);
  const failure = useOptimizers((state) => state.failure ?? state.mapFailure);
  const lacksTable = useTable((state) => state.failure !== undefined) && problem === 'ridge';
  useEffect(() => followOptimizers(), []);
  useEffect(
    () =>
      follow(
        ({ start, lambda }) => [start, lambda],
        () => seek(null),
      ),
    [],
  );
  useEffect(() => playFromStart(), [problem]);
  const isTypo = problem === 'formula' && failure?.kind === 'input';
  return (
    <>
      <div className="intro">
        <h1>Race to the bottom</h1>
        <p>Each method looks for the lowest point. Click the map to choose where they start.</p>
      </div>
      <div className="row roomy">
        <Chips
          label="Problem"
          value={problem}
          options={PROBLEM_IDS.map((id) => [id, PROBLEMS[id].name])}
          onChange={(id) => change({ problem: id, start: null, window: null, 'step-size': null })}
        />
        <p className="aside">{PROBLEMS[problem].summary}</p>
      </div>
      {problem === 'ridge' && <RidgeControls />}
      {problem === 'formula' && <FormulaBox fault={isTypo ? failure : undefined} />}
      {!isTypo && <FailureNotice failure={failure} onRetry={restart} />}
      {!lacksTable && <Results />}
      <Disclosure summary="Start, tolerance, budget and step size">
        <MethodSettings />
      </Disclosure>
    </>
  );
}
