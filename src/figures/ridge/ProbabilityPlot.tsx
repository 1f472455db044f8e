import { predictSample } from '../../core/model/fit/predict';
import { inOwnUnits } from '../../core/model/terms/encoding/response';
import { sampling, type CurrentFit } from './current-fit';
import { memo, useMemo, type ReactNode } from 'react';
import { range } from '../../core/arrays';
import { INK, pen } from '../../ui/pens';
import { Plot } from '../../ui/plot/Plot';
import { createRandom } from '../../core/random';

/** Each value's rows are spread over a strip of this height, or they would hide one another. */
const STRIP = 0.12;
const GROUPS = { most: 10, fewestRows: 20 };

/** Each row at its predicted probability, and how often groups of like rows come true. */
export const ProbabilityPlot = memo(function ProbabilityPlot(current: CurrentFit): ReactNode {
  const { fit, solution } = current;
  const { sample, outcome } = fit;
  const heights = useMemo(() => {
    const random = createRandom(1, 'strips');
    return sample.response.map((value) => value + (2 * value - 1) * STRIP * random());
  }, [sample]);
  const probabilities = predictSample(fit, solution).map((value) => inOwnUnits(outcome, value));
  const sorted = probabilities.toSorted();
  const count = Math.max(2, Math.min(GROUPS.most, Math.floor(sorted.length / GROUPS.fewestRows)));
  const edges = range(count).map((i) => sorted[Math.floor((i * sorted.length) / count)]);
  const groups = edges.map(() => ({ rows: 0, predicted: 0, actual: 0 }));
  probabilities.forEach((probability, row) => {
    const group = groups[edges.findLastIndex((edge) => edge <= probability)];
    group.rows++;
    group.predicted += probability;
    group.actual += sample.response[row];
  });
  const filled = groups.filter(({ rows }) => rows > 0);
  const [zero, one] = outcome.levels ?? [];
  return (
    <Plot
      title="Predicted probability"
      size="large"
      testId="main-figure"
      x={{ label: `Predicted probability of ${outcome.label}`, domain: [-0.02, 1.02] }}
      y={{ label: `Actual share of ${outcome.label}`, domain: [-STRIP - 0.02, 1 + STRIP + 0.02] }}
      series={[
        { name: 'Rows', kind: 'dots', pen: pen(0), x: probabilities, y: heights },
        { name: 'Perfect', kind: 'line', pen: INK, x: [0, 1], y: [0, 1] },
        {
          name: 'Like rows, averaged',
          kind: 'line',
          pen: { color: pen(1).color },
          x: filled.map(({ predicted, rows }) => predicted / rows),
          y: filled.map(({ actual, rows }) => actual / rows),
        },
      ]}
      caption={`Training rows of “${one}” are along the top, and of “${zero}” along the bottom. As λ grows, they huddle at one probability.${sampling(current)}`}
    />
  );
});
