import { RidgeControls } from '../../figures/optimizers/RidgeControls';
import { SETTINGS } from '../../state/settings/setting-table';
import { isEqual, pick } from 'es-toolkit';
import { lazy, memo, Suspense, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { PROBLEM_IDS, PROBLEMS, type ProblemId } from '../../core/optimize/problems/catalog';
import { EXAMPLES } from '../../core/model/examples/examples';
import { LearnLink } from '../../figures/shared/LearnLink';
import type { OptimizersStore } from '../../state/optimizers';
import { openingMethods } from '../../state/settings/opening-methods';
import { Chips } from '../../ui/controls/Chips';
import { Disclosure } from '../../ui/controls/Disclosure';
import { listOf } from '../../ui/format';
import { Notice } from '../../ui/feedback/Notice';
import { useInTurn } from '../../ui/use-in-turn';
import type { Landscape, Track } from '../../worker/jobs/optimize';
import { FailureNotice } from '../../figures/shared/FailureNotice';
import { useRidgeStore, useTable } from '../../figures/shared/ridge-context';
import { SettingField } from '../../figures/shared/SettingField';
import { useChange, useSettings } from '../../figures/shared/settings-context';
import { OptimizersProvider, useOptimizersStore, useRuns } from '../../figures/optimizers/context';
import { ConvergencePlot } from '../../figures/optimizers/ConvergencePlot';
import { FormulaBox } from './FormulaBox';
import { MapRow } from '../../figures/optimizers/MapRow';
import { MethodPicker } from '../../figures/optimizers/MethodPicker';
import './optimizers.css';
import { ResultsTable } from '../../figures/optimizers/ResultsTable';

const FitPanel = lazy(() => import('./fit/FitPanel'));

/** The ridge problem is the Ridge view's table, so the book's is a choice of its own while another is loaded. */
function ProblemPicker(): ReactNode {
  const { table } = useRidgeStore();
  const change = useChange();
  const problem = useSettings((settings) => settings.problem);
  const methods = useSettings((settings) => settings.methods);
  const data = useSettings((settings) => settings.data);
  const loaded = useSettings(({ tableFile }) =>
    data === 'own' ? (tableFile?.name ?? 'your table') : data !== 'chapter' && EXAMPLES[data].name,
  );
  type Choice = ProblemId | 'loaded';
  const options = PROBLEM_IDS.flatMap((id): [Choice, string][] => [
    [id, PROBLEMS[id].name],
    ...(id === 'ridge' && loaded ? [['loaded', `Ridge on ${loaded}`] as [Choice, string]] : []),
  ]);
  function choose(choice: Choice): void {
    if (choice === 'ridge' && loaded) table.choose('chapter');
    if (choice === 'fit' && data === SETTINGS.data.default) table.choose('decay');
    const next = choice === 'loaded' ? 'ridge' : choice;
    change({
      problem: next,
      // Methods that the user has picked stay.
      methods: isEqual(methods, openingMethods(problem)) ? openingMethods(next) : methods,
      start: null,
      window: null,
      'step-size': null,
      'momentum-step': null,
    });
  }
  return (
    <Chips
      label="Problem"
      value={problem === 'ridge' && loaded ? 'loaded' : problem}
      options={options}
      onChange={choose}
    />
  );
}

function MethodSettings(): ReactNode {
  const hasOwnStart = useSettings(({ problem }) => problem === 'fit');
  const landscape = useRuns((state) => state.landscape);
  return (
    <>
      <div className="row roomy">
        {!hasOwnStart && (
          <SettingField
            name="start"
            label={`Start (${landscape && landscape.variableNames.length !== 2 ? landscape.variableNames.join(', ') : 'x, y'})`}
            placeholder={landscape?.typedStart
              .map((value) => Number(value.toPrecision(6)))
              .join(', ')}
          />
        )}
        <SettingField name="tolerance" label="Tolerance" placeholder="each its own" />
        <SettingField name="iterations" label="Budget of iterations" />
      </div>
      <div className="row roomy">
        <SettingField
          name="step-size"
          label="Step size"
          placeholder={landscape?.stepSize.toExponential()}
        />
        <SettingField name="momentum" label="Gradient descent’s momentum" />
        <SettingField name="momentum-step" label="Momentum’s step size" placeholder="the same" />
        <SettingField name="beta" label="Momentum’s β" />
        <SettingField name="learning-rate" label="Adam’s learning rate" />
      </div>
    </>
  );
}

function BadScaling({ landscape, tracks }: { landscape: Landscape; tracks: Track[] }): ReactNode {
  const change = useChange();
  const canStandardize = useSettings(({ problem }) => problem === 'ridge');
  const beaten = tracks.filter(({ outcome }) => outcome && outcome.reason !== 'converged');
  if (!landscape.isBadlyScaled || beaten.length === 0) return null;
  const names = listOf(beaten.map(({ name }) => name));
  return (
    <Notice
      tone="warning"
      message={`The variables are on very different scales, which defeats ${names}.`}
    >
      {canStandardize && (
        <button onClick={() => change({ standardize: true, start: null, window: null })}>
          Standardize
        </button>
      )}
    </Notice>
  );
}

const Outcomes = memo(function Outcomes(runs: {
  landscape: Landscape;
  tracks: Track[];
}): ReactNode {
  return (
    <>
      <div className="outcomes">
        <ConvergencePlot {...runs} />
        <ResultsTable tracks={runs.tracks} />
      </div>
      <BadScaling {...runs} />
    </>
  );
});

/** In turn, so that the maps keep up with a drag. */
function LaterOutcomes(): ReactNode {
  const { landscape, tracks } = useInTurn(
    useRuns(useShallow((state) => pick(state, ['landscape', 'tracks']))),
  );
  return landscape && <Outcomes landscape={landscape} tracks={tracks} />;
}

function Busy({ children }: { children: ReactNode }): ReactNode {
  const isStale = useRuns((state) => state.isStale);
  return (
    <div className="stack runs" aria-busy={isStale}>
      {children}
    </div>
  );
}

function Results(): ReactNode {
  const hasRuns = useRuns((state) => state.landscape !== undefined);
  if (!hasRuns) return null;
  return (
    <Busy>
      <MethodPicker />
      <div className="main-figure" data-testid="main-figure">
        <MapRow />
      </div>
      <LaterOutcomes />
    </Busy>
  );
}

function Sections(): ReactNode {
  const { runs } = useOptimizersStore();
  const problem = useSettings((settings) => settings.problem);
  const failure = useRuns((state) => state.failure ?? state.mapFailure);
  const lacksTable = useTable((state) => state.failure !== undefined) && problem === 'ridge';
  const isTypo = problem === 'formula' && failure?.kind === 'input';
  return (
    <>
      <div className="intro">
        <h1>Race to the bottom</h1>
        <p>
          {PROBLEMS[problem].summary}
          {problem !== 'fit' && ' Click a map to move the start.'}
        </p>
      </div>
      <ProblemPicker />
      {problem === 'ridge' && <RidgeControls />}
      {problem === 'formula' && <FormulaBox fault={isTypo ? failure : undefined} />}
      {!isTypo && <FailureNotice failure={failure} onRetry={runs.retry} />}
      {problem === 'fit' ? (
        <Suspense>
          <FitPanel />
        </Suspense>
      ) : (
        !lacksTable && <Results />
      )}
      <p className="aside">
        Nelder-Mead compares values at the corners of a{' '}
        <LearnLink to="nelder-mead">simplex</LearnLink>. Other methods also use the{' '}
        <LearnLink to="curvature">gradient and the Hessian</LearnLink>, which give the slope and the
        curvature.
      </p>
      <Disclosure summary="Start, tolerance, budget and step size">
        <MethodSettings />
      </Disclosure>
    </>
  );
}

export default function OptimizersView({ store }: { store: OptimizersStore }): ReactNode {
  return (
    <OptimizersProvider store={store}>
      <Sections />
    </OptimizersProvider>
  );
}
