import { useMemo, type ReactNode } from 'react';
import { extent } from '../../../core/arrays';
import { trueCurve } from '../../../core/model/examples/noisy-curve';
import {
  canSplitError,
  errorSplitter,
  type ErrorSplit,
} from '../../../core/model/validation/bias-variance';
import { formatNumber } from '../../../ui/format';
import { INK, MUTED, pen, type Pen } from '../../../ui/pens';
import type { Axis } from '../../../ui/plot/axis';
import { Plot } from '../../../ui/plot/Plot';
import type { Series } from '../../../ui/plot/series';
import { lambdaAxis } from '../../shared/lambda-range';
import { Cursor } from './Cursor';
import { useDraw, useKnowsTruth } from '../simulation';
import type { CurrentFit } from '../current-fit';

const PARTS: { part: keyof ErrorSplit; name: string; pen: Pen }[] = [
  { part: 'biasSquared', name: 'Bias²', pen: pen(3) },
  { part: 'variance', name: 'Variance', pen: pen(4) },
  { part: 'noise', name: 'Noise', pen: MUTED },
  { part: 'total', name: 'Their sum', pen: { color: INK.color } },
];
/** Past this ratio of the largest error to the least, a linear axis would hide the least. */
const WIDE = 10;

function ExactSplit({ fit, lambda, noise }: CurrentFit & { noise: number }): ReactNode {
  const { splitAt, splits, series, y } = useMemo(() => {
    const splitter = errorSplitter(fit, trueCurve, noise);
    const x = fit.path.map((point) => point.lambda);
    const all = x.map(splitter);
    const [least, most] = extent(all.map(({ total }) => total));
    const axis: Axis = {
      label: 'Expected squared error',
      ...(most > WIDE * least
        ? { domain: [0, 1.5 * most], linearWithin: Math.max(least, most / 1e6) / 3 }
        : { domain: [0, 1.1 * most] }),
    };
    return {
      splitAt: splitter,
      splits: all,
      y: axis,
      series: PARTS.map(({ part, ...look }): Series => ({
        ...look,
        kind: 'line',
        x,
        y: all.map((split) => split[part]),
      })),
    };
  }, [fit, noise]);
  const here = splitAt(lambda);
  const [bias, variance, floor, total] = PARTS.map(({ part }) => formatNumber(here[part], 3));
  return (
    <Plot
      title="Bias and variance"
      size="medium"
      x={lambdaAxis(fit)}
      y={y}
      series={series}
      overlay={(area) => (
        <Cursor
          area={area}
          range={fit}
          lambda={lambda}
          dots={PARTS.map(({ part, pen: { color } }) => ({ value: here[part], color }))}
        />
      )}
      csv={() => [
        ['lambda', 'bias_squared', 'variance', 'noise', 'total'],
        ...splits.map((split, i) => [fit.path[i].lambda, ...PARTS.map(({ part }) => split[part])]),
      ]}
      caption={`At this λ, bias² ${bias} + variance ${variance} + noise ${floor} = ${total}, averaged over all samples. Bias is how far the average fit misses the true curve, and variance is how much the fit changes from sample to sample. The error on unseen rows can be far higher: leaving out an end point makes the fit extrapolate.`}
    />
  );
}

/** The error on a new point, in its three parts. Only a simulation has a truth to measure them by. */
export function SplitPlot(current: CurrentFit): ReactNode {
  const draw = useDraw();
  const knowsTruth = useKnowsTruth(current.fit);
  if (!draw || !knowsTruth) return null;
  return canSplitError(current.fit) ? (
    <ExactSplit {...current} noise={draw.noise} />
  ) : (
    <p className="aside">
      The split into bias², variance and noise is shown for ridge, with no more terms than the
      points can tell apart. Only then is there an exact formula for it.
    </p>
  );
}
