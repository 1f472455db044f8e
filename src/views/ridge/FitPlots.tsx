import { useMemo, type ReactNode } from 'react';
import { extent, range } from '../../core/arrays';
import type { Fit } from '../../core/regression/fit';
import { predictCurve, predictSample } from '../../core/regression/predict';
import type { RidgeSolution } from '../../core/regression/ridge';
import { formatNumber, formatPercent } from '../../ui/format';
import { INK, pen } from '../../ui/pens';
import { padded } from '../../ui/plot/axis';
import { Plot } from '../../ui/plot/Plot';
import type { Series } from '../../ui/plot/series';

interface Props {
  fit: Fit;
  lambda: number;
  solution: RidgeSolution;
  leastSquares: RidgeSolution;
}

const CURVE_POINTS = 200;
const [DATA_PEN, RIDGE_PEN] = [pen(0), { color: pen(1).color }];

const ridgeName = ({ lambda }: Props): string => `Ridge, λ = ${formatNumber(lambda)}`;

function captionOf({ fit, solution, leastSquares }: Props): string {
  const shown = fit.sample.response.length;
  const sampling =
    shown < fit.rows
      ? ` ${formatNumber(shown)} of the ${formatNumber(fit.rows)} rows are drawn.`
      : '';
  if (solution.penalty === 0)
    return `With no penalty, ridge is ordinary least squares (OLS).${sampling}`;
  const size = ({ variables }: RidgeSolution): number =>
    Math.hypot(...variables.slice(fit.penalizeIntercept ? 0 : 1));
  const shrinkage = formatPercent(1 - size(solution) / size(leastSquares));
  const cost =
    solution.sse < 1_000 * leastSquares.sse
      ? `, for ${formatNumber(100 * (solution.sse / leastSquares.sse - 1), 2)}% more squared error`
      : '';
  return `The penalized coefficients are ${shrinkage} smaller than those of ordinary least squares (OLS)${cost}.${sampling}`;
}

export function CurvePlot(props: Props): ReactNode {
  const { fit, solution, leastSquares } = props;
  const { xs, fixed, x, y } = useMemo(() => {
    const {
      response,
      predictors: [{ name, values, degree }],
    } = fit.sample;
    const [low, high] = extent(values);
    const points = degree === 1 ? 2 : CURVE_POINTS;
    const along = Float64Array.from(range(points), (i) => low + ((high - low) * i) / (points - 1));
    const series: Series[] = [
      { name: 'Data', kind: 'dots', pen: DATA_PEN, x: values, y: response },
      { name: 'OLS', kind: 'line', pen: INK, x: along, y: predictCurve(fit, leastSquares, along) },
    ];
    return {
      xs: along,
      fixed: series,
      x: { label: name, domain: padded([low, high], 0.02) },
      y: {
        label: fit.choice.response,
        domain: padded(extent(response), degree === 1 ? 0.06 : 0.25),
      },
    };
  }, [fit, leastSquares]);
  const ridge: Series = {
    name: ridgeName(props),
    kind: 'line',
    pen: RIDGE_PEN,
    x: xs,
    y: predictCurve(fit, solution, xs),
  };
  return (
    <Plot
      title="The fit"
      size="large"
      x={x}
      y={y}
      series={[...fixed, ridge]}
      caption={captionOf(props)}
    />
  );
}

export function PredictionPlot(props: Props): ReactNode {
  const { sample, choice } = props.fit;
  const domain = padded(extent(sample.response));
  return (
    <Plot
      title="Predicted against actual"
      size="large"
      x={{ label: `Actual ${choice.response}`, domain }}
      y={{ label: `Predicted ${choice.response}`, domain }}
      series={[
        {
          name: ridgeName(props),
          kind: 'dots',
          pen: DATA_PEN,
          x: sample.response,
          y: predictSample(props.fit, props.solution),
        },
        { name: 'Perfect prediction', kind: 'line', pen: INK, x: domain, y: domain },
      ]}
      caption={captionOf(props)}
    />
  );
}

/** Rounds up to a small multiple of a power of ten, so that an axis holds still as λ moves. */
function roundedUp(size: number): number {
  const decade = 10 ** Math.floor(Math.log10(size));
  return decade * ([1, 2, 3, 5].find((multiple) => multiple * decade >= size) ?? 10);
}

export function ResidualPlot({ fit, solution }: Pick<Props, 'fit' | 'solution'>): ReactNode {
  const predictions = predictSample(fit, solution);
  const { response } = fit.sample;
  const residuals = response.map((actual, row) => actual - predictions[row]);
  const reach = roundedUp(Math.max(...extent(residuals).map(Math.abs)) || 1);
  const [[low, high], [least, most]] = [extent(response), extent(predictions)];
  const domain = padded([Math.min(low, least), Math.max(high, most)]);
  return (
    <Plot
      title="Residuals"
      size="small"
      x={{ label: `Predicted ${fit.choice.response}`, domain }}
      y={{ label: 'Actual − predicted', domain: [-reach, reach] }}
      series={[
        { kind: 'dots', pen: DATA_PEN, x: predictions, y: residuals },
        { kind: 'line', pen: INK, x: domain, y: [0, 0] },
      ]}
      caption={`A typical miss is ${formatNumber(Math.sqrt(solution.sse / fit.rows), 3)}. A tilt or a bend here is pattern that the fit has left behind.`}
    />
  );
}
