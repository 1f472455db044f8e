import type { ReactNode } from 'react';
import { CurvePredictions } from '../../../figures/curve/CurvePredictions';
import { SampledFigure, Samples } from '../../../figures/curve/sampling/HowSure';
import { useCurve, useOptimizersStore, useRuns } from '../../../figures/optimizers/context';
import { ConvergencePlot } from '../../../figures/optimizers/ConvergencePlot';
import { MapRow } from '../../../figures/optimizers/MapRow';
import { MethodPicker } from '../../../figures/optimizers/MethodPicker';
import { ResultsTable } from '../../../figures/optimizers/ResultsTable';
import { FailureNotice } from '../../../figures/shared/FailureNotice';
import { SettingField } from '../../../figures/shared/SettingField';
import { useChange } from '../../../figures/shared/settings-context';
import { TablePicker } from '../../../figures/shared/TablePicker';
import { Disclosure } from '../../../ui/controls/Disclosure';
import { Notice } from '../../../ui/feedback/Notice';
import { ProgressBar } from '../../../ui/feedback/ProgressBar';
import './fit.css';
import { ModelBox, ModelSettings } from './ModelBox';
import { Parameters } from './Parameters';

function Status(): ReactNode {
  const { curve } = useOptimizersStore();
  const { progress, failure, result } = useCurve();
  // A search of a moment would only make the page jump.
  if (progress && !(result && result.rows === result.problem.response.length))
    return <ProgressBar label={progress.task} share={progress.share} onCancel={curve.stop} />;
  if (failure?.kind === 'decimal' || failure?.kind === 'dates')
    return (
      <Notice tone="warning" message={failure.message}>
        <a href="#/ridge">Say which in Ridge</a>
      </Notice>
    );
  const place = failure?.position === undefined ? '' : `At character ${failure.position + 1}: `;
  const kept = result ? ` Still showing ${result.problem.equation.text}.` : '';
  return (
    <FailureNotice
      failure={failure && { ...failure, message: place + failure.message + kept }}
      onRetry={curve.retry}
    />
  );
}

/** The race's start, which is moved by typing, by chance or on the maps. */
function RaceStart(): ReactNode {
  const change = useChange();
  const { timeline } = useOptimizersStore();
  const { landscape, tracks } = useRuns();
  const best = useCurve(({ result }) => result);
  if (!landscape || !best) return null;
  const { variableNames, usualStart } = landscape;
  function scatter(): void {
    const start = usualStart.map((value, i) => {
      const optimum =
        best?.fit.values[best.problem.equation.parameters.indexOf(variableNames[i])] ?? value;
      return Number((optimum + (value - optimum) * 3 * (2 * Math.random() - 1)).toPrecision(7));
    });
    change({ start });
    timeline.playFromStart();
  }
  return (
    <>
      <div className="row roomy">
        <SettingField
          name="start"
          label={`Common start (${variableNames.join(', ')})`}
          placeholder={usualStart.map((value) => Number(value.toPrecision(4))).join(', ')}
        />
        <button onClick={scatter}>Race from another start</button>
      </div>
      <MethodPicker />
      <ResultsTable tracks={tracks} />
      {variableNames.length === 2 && (
        <Disclosure summary="Contour maps">
          <MapRow />
        </Disclosure>
      )}
    </>
  );
}

function Convergence(): ReactNode {
  const { landscape, tracks } = useRuns();
  return landscape && <ConvergencePlot landscape={landscape} tracks={tracks} />;
}

export default function FitPanel(): ReactNode {
  const table = useCurve((state) => state.table);
  const result = useCurve((state) => state.result);
  const isStale = useCurve((state) => state.isStale);
  return (
    <div className="stack formula-fit">
      <TablePicker />
      {table && <ModelBox table={table} />}
      <Status />
      {result && (
        <div className="fit-grid" aria-busy={isStale}>
          <SampledFigure result={result} />
          <div className="stack">
            <Parameters result={result} />
            <Convergence />
          </div>
          <Samples result={result} />
        </div>
      )}
      {table && (
        <Disclosure summary="Starts, bounds, known errors and loss">
          <ModelSettings table={table} />
        </Disclosure>
      )}
      {result && <RaceStart />}
      {result && <CurvePredictions fitted={result.fitted} />}
    </div>
  );
}
