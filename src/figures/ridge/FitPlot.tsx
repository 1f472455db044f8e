import { sourcesOf } from '../../core/model/terms/term';
import type { Solved } from '../../core/model/fit/penalties/penalty';
import { predictAt, predictSample, type Values } from '../../core/model/fit/predict';
import type { Solution } from '../../core/model/fit/solution';
import { inOwnUnits } from '../../core/model/terms/encoding/response';
import type { Fit } from '../../core/model/validation/fit';
import { EffectPlots } from './effect-plots/EffectPlots';
import { ProbabilityPlot } from './ProbabilityPlot';
import { sampling, penaltyName, solveRefits, type CurrentFit } from './current-fit';
import { memo, useMemo, type ReactNode } from 'react';
import { extent, range } from '../../core/arrays';
import { trueCurve } from '../../core/model/examples/noisy-curve';
import { INK, pen } from '../../ui/pens';
import { padded } from '../../ui/plot/axis';
import { paintFaintLines } from '../../ui/plot/CanvasLayer';
import { Plot } from '../../ui/plot/Plot';
import type { Series } from '../../ui/plot/series';
import { useInTurn } from '../../ui/use-in-turn';
import { useKnowsTruth } from './simulation';

const CURVE_POINTS = 160;
const [DATA_PEN, FIT_PEN] = [pen(0), { color: pen(1).color }];
const TRUE_PEN = { ...pen(2), dash: '10 3' };

/** On the scale of the points: a probability for a logistic fit, and a logarithm for a logged response. */
function curveOf(
  fit: Solved & Pick<Fit, 'outcome'>,
  solution: Solution,
  along: Values[],
): Float64Array {
  const values = predictAt(fit, solution, along);
  return fit.outcome.isLogOdds ? values.map((value) => inOwnUnits(fit.outcome, value)) : values;
}

function CurvePlot({ current, later }: { current: CurrentFit; later: CurrentFit }): ReactNode {
  const { fit, solution, leastSquares } = current;
  const knowsTruth = useKnowsTruth(fit);
  const { along, marks, x, y } = useMemo(() => {
    const {
      response,
      predictors: [predictor],
    } = fit.sample;
    const {
      name,
      values,
      degree,
      term,
      range: [low, high],
    } = predictor;
    const [source] = sourcesOf(term);
    const isDate = source.kind === 'date';
    const points = degree === 1 && !knowsTruth && fit.loss === 'squared' ? 2 : CURVE_POINTS;
    const xs = Float64Array.from(range(points), (i) => low + ((high - low) * i) / (points - 1));
    const grid = [{ ...predictor, values: xs }];
    const series: Series[] = [{ kind: 'dots', pen: DATA_PEN, x: values, y: response }];
    if (leastSquares.hasConverged)
      series.push({
        name: 'No penalty',
        kind: 'line',
        pen: INK,
        x: xs,
        y: curveOf(fit, leastSquares, grid),
      });
    if (knowsTruth)
      series.push({ name: 'True curve', kind: 'line', pen: TRUE_PEN, x: xs, y: xs.map(trueCurve) });
    return {
      along: grid,
      marks: series,
      x: { label: isDate ? source.column : name, domain: padded([low, high], 0.02), isDate },
      y: {
        label: fit.outcome.isLogOdds ? `Probability of ${fit.outcome.label}` : fit.outcome.label,
        domain: padded(extent(response), degree === 1 || fit.outcome.isLogOdds ? 0.06 : 0.3),
      },
    };
  }, [fit, leastSquares, knowsTruth]);
  const xs = along[0].values;
  const fitted = useMemo((): Series[] => {
    const values = curveOf(fit, solution, along);
    return [{ name: penaltyName(fit), kind: 'line', pen: FIT_PEN, x: xs, y: values }];
  }, [xs, fit, solution, along]);
  const series = useMemo(() => [...marks, ...fitted], [marks, fitted]);
  const faint = later.fit === fit ? later : undefined;
  const backdrop = useMemo(() => {
    const lines =
      faint &&
      solveRefits(faint).map((one, i) =>
        curveOf({ ...faint.refits[i], outcome: faint.fit.outcome }, one, along),
      );
    return paintFaintLines(xs, lines ?? [], FIT_PEN.color);
  }, [faint, along, xs]);
  return (
    <Plot
      title="The fit"
      size="large"
      testId="main-figure"
      x={x}
      y={y}
      series={series}
      backdrop={backdrop}
      caption={`${later.refits.length > 0 ? 'Faint lines refit resampled rows. Where they fan out, the fit is chasing noise.' : 'The line follows λ.'}${sampling(current)}`}
    />
  );
}

const PredictionPlot = memo(function PredictionPlot(current: CurrentFit): ReactNode {
  const { fit, solution } = current;
  const { sample, outcome } = fit;
  const diagonal = useMemo((): Series => {
    const ends = padded(extent(sample.response));
    return { name: 'Perfect', kind: 'line', pen: INK, x: ends, y: ends };
  }, [sample]);
  const domain = extent(diagonal.x);
  return (
    <Plot
      title="Predicted against actual"
      size="large"
      testId="main-figure"
      x={{ label: `Actual ${outcome.label}`, domain }}
      y={{ label: `Predicted ${outcome.label}`, domain }}
      series={[
        {
          name: penaltyName(fit),
          kind: 'dots',
          pen: DATA_PEN,
          x: sample.response,
          y: predictSample(fit, solution),
        },
        diagonal,
      ]}
      caption={`These are the training rows. As λ grows, the predictions flatten towards one value.${sampling(current)}`}
    />
  );
});

export function FitPlot({ current }: { current: CurrentFit }): ReactNode {
  // What is slow to work out follows in turn: the refits, or a prediction for each of thousands of rows.
  const later = useInTurn(current);
  const { predictors } = current.fit.sample;
  if (predictors.some(({ addition }) => addition))
    return <EffectPlots current={current} later={later} />;
  if (predictors.length === 1) return <CurvePlot current={current} later={later} />;
  return later.fit.outcome.isLogOdds ? (
    <ProbabilityPlot {...later} />
  ) : (
    <PredictionPlot {...later} />
  );
}
