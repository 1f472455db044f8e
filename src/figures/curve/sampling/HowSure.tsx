import { memo, useMemo, type ReactNode } from 'react';
import { isFixed } from '../../../core/model/curve/problem';
import type { CsvRows } from '../../../core/text/csv';
import type { Vector } from '../../../core/vectors';
import { thinned } from '../../../state/optimizers/sampling';
import { CsvButton } from '../../../ui/controls/CsvButton';
import { Notice } from '../../../ui/feedback/Notice';
import { useInTurn } from '../../../ui/use-in-turn';
import type { CurveResult } from '../../../worker/jobs/curve';
import { useCurve, useOptimizersStore, useSampling } from '../../optimizers/context';
import { FailureNotice } from '../../shared/FailureNotice';
import { CurveFigure } from '../CurveFigure';
import { PairClouds } from './PairClouds';
import './sampling.css';
import { verdictOn } from './verdict';

const MOST_CURVES = 40;
const MOST_DOTS = 4_000;
/** A cloud's axes need some spread. */
const FEWEST_DOTS = 8;

function useDraws(most: number): Vector[] {
  const chains = useInTurn(useSampling((state) => state.chains));
  return useMemo(() => thinned(chains, most), [chains, most]);
}

/** One button throughout, so that it keeps the keyboard's focus. */
export function HowSureButton(): ReactNode {
  const { sampling } = useOptimizersStore();
  const status = useSampling((state) => state.status);
  const isStale = useCurve((state) => state.isStale);
  const [label, act] =
    status === 'running'
      ? ['Stop', sampling.stop]
      : status === 'done'
        ? ['Hide samples', sampling.clear]
        : ['How sure?', sampling.run];
  return (
    <button disabled={isStale} onClick={act}>
      {label}
    </button>
  );
}

export function SamplingStatus(): ReactNode {
  const { sampling } = useOptimizersStore();
  const state = useSampling();
  const { status, posterior, failure } = state;
  if (status === 'idle') return <FailureNotice failure={failure} onRetry={sampling.run} />;
  return (
    <div data-testid="sampling" data-status={status}>
      {status === 'running' || posterior?.intervals ? (
        <p className="aside">{verdictOn(state)}</p>
      ) : (
        <Notice tone="warning" message={verdictOn(state)} />
      )}
    </div>
  );
}

export function SampledFigure({ result }: { result: CurveResult }): ReactNode {
  return <CurveFigure result={result} samples={useDraws(MOST_CURVES)} />;
}

export const Samples = memo(function Samples({ result }: { result: CurveResult }): ReactNode {
  const { sampling } = useOptimizersStore();
  const draws = useDraws(MOST_DOTS);
  const isIdle = useSampling(({ status }) => status === 'idle');
  if (isIdle || draws.length < FEWEST_DOTS) return null;
  const { equation, bounds } = result.problem;
  const csv = (): CsvRows => [
    ['chain', 'draw', ...equation.parameters],
    ...sampling
      .getState()
      .chains.flatMap((own, chain) => own.map((x, i) => [chain + 1, i + 1, ...x])),
  ];
  return (
    <section className="stack samples">
      <div className="heading">
        <h2>Sampled parameters</h2>
        <CsvButton title="Sampled parameters" rows={csv} />
      </div>
      <p className="aside">
        Each dot below is one draw of the parameters
        {result.problem.columns.size === 1 && ', as is each faint curve above'}.
      </p>
      <PairClouds
        names={equation.parameters}
        free={[...bounds.keys()].filter((j) => !isFixed(bounds[j]))}
        draws={draws}
      />
    </section>
  );
});
