import { useMemo, type ReactNode } from 'react';
import { paintFaintLines } from '../../../ui/plot/CanvasLayer';
import { Plot } from '../../../ui/plot/Plot';
import type { Series } from '../../../ui/plot/series';
import { lambdaAxis } from '../../shared/lambda-range';
import { Cursor } from './Cursor';
import { effectsOf, pathCsv } from '../effects';
import type { CurrentFit } from '../current-fit';
import { methodOf } from '../../../core/model/fit/penalties/methods';

export function PathPlot({ fit, lambda, solution }: CurrentFit): ReactNode {
  const { entries, largest, series, backdrop, y } = useMemo(() => {
    const lambdas = fit.path.map((point) => point.lambda);
    const { effects, axis } = effectsOf(fit);
    return {
      y: axis,
      entries: effects.filter(({ term }) => term > 0),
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
  const dots = largest.map(({ at, pen }) => ({
    value: at(solution.coefficients),
    color: pen?.color ?? '',
  }));
  const left = entries.filter(({ term, isAddition, at }) =>
    isAddition ? at(solution.coefficients) : solution.coefficients[term],
  ).length;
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
          ? `The lasso drops terms as λ grows: ${left} of ${entries.length} are left here.`
          : `Ridge shrinks their total size, and drops none.${y.linearWithin ? ' Log scale away from 0.' : ''}`
      }
    />
  );
}
