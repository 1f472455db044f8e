import { useMemo, type ReactNode } from 'react';
import { paintFaintLines } from '../../../ui/plot/CanvasLayer';
import { Plot } from '../../../ui/plot/Plot';
import type { Series } from '../../../ui/plot/series';
import { lambdaAxis } from '../../shared/lambda-range';
import { Cursor } from './Cursor';
import { effectsOf, pathCsv } from '../effects';
import type { Standing } from '../standing';
import { methodOf } from '../../../core/model/fit/penalties/methods';

export function PathPlot({ fit, lambda, solution }: Standing): ReactNode {
  const { largest, series, backdrop, y } = useMemo(() => {
    const lambdas = fit.path.map((point) => point.lambda);
    const { effects, axis } = effectsOf(fit);
    return {
      y: axis,
      largest: effects.filter(({ pen }) => pen),
      series: effects.flatMap(({ name, pen, values }): Series[] =>
        pen ? [{ name, kind: 'line', pen, x: lambdas, y: values }] : [],
      ),
      backdrop: paintFaintLines(
        lambdas,
        effects.filter(({ pen }) => !pen).map(({ values }) => values),
        'var(--muted)',
      ),
    };
  }, [fit]);
  const dots = largest.map(({ term, scale, pen }) => ({
    value: scale * solution.coefficients[term],
    color: pen?.color ?? '',
  }));
  const left = solution.coefficients.slice(1).filter(Boolean).length;
  return (
    <Plot
      title="Coefficient paths"
      size="small"
      x={lambdaAxis(fit)}
      y={y}
      series={series}
      backdrop={backdrop}
      overlay={(area) => <Cursor area={area} range={fit} lambda={lambda} dots={dots} />}
      csv={() => pathCsv(fit)}
      caption={
        methodOf(fit).dropsTerms
          ? `The lasso drops terms as λ grows: ${left} of ${fit.terms.length} are left here.`
          : `Ridge shrinks all, and drops none.${y.linearWithin ? ' Log scale away from 0.' : ''}`
      }
    />
  );
}
