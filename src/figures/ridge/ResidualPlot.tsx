import { inOwnUnits } from '../../core/model/terms/encoding/response';
import type { ReactNode } from 'react';
import { extent } from '../../core/arrays';
import { predictSample } from '../../core/model/fit/predict';
import { formatNumber } from '../../ui/format';
import { INK, pen } from '../../ui/pens';
import { padded } from '../../ui/plot/axis';
import { Plot } from '../../ui/plot/Plot';
import type { CurrentFit } from './current-fit';

/** Rounds up to a small multiple of a power of ten, so that an axis holds still as λ moves. */
function roundedUp(size: number): number {
  const decade = 10 ** Math.floor(Math.log10(size));
  return decade * ([1, 2, 3, 5].find((multiple) => multiple * decade >= size) ?? 10);
}

export function ResidualPlot({ fit, solution }: CurrentFit): ReactNode {
  const fitted = predictSample(fit, solution);
  const predictions = fit.outcome.isLogOdds
    ? fitted.map((value) => inOwnUnits(fit.outcome, value))
    : fitted;
  const { response } = fit.sample;
  const residuals = response.map((actual, row) => actual - predictions[row]);
  const reach = roundedUp(Math.max(...extent(residuals).map(Math.abs)) || 1);
  const [[low, high], [least, most]] = [extent(response), extent(predictions)];
  const domain = padded([Math.min(low, least), Math.max(high, most)]);
  return (
    <Plot
      title="Residuals"
      size="small"
      x={{ label: `Predicted ${fit.outcome.label}`, domain }}
      y={{ label: 'Actual − predicted', domain: [-reach, reach] }}
      series={[
        { kind: 'dots', pen: pen(0), x: predictions, y: residuals },
        { kind: 'line', pen: INK, x: domain, y: [0, 0] },
      ]}
      caption={`On the training rows, the typical error is ${formatNumber(Math.sqrt(solution.sse / fit.rows), 3)}. A tilt or a bend here is pattern that the fit has left behind.`}
    />
  );
}
