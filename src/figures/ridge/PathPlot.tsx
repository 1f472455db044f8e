import { useMemo, type ReactNode } from 'react';
import { padded } from '../../ui/plot/axis';
import { paintFaintLines } from '../../ui/plot/CanvasLayer';
import { Plot } from '../../ui/plot/Plot';
import type { Area, Series } from '../../ui/plot/series';
import { lambdaAxis } from '../shared/lambda-range';
import { Cursor } from './Cursor';
import { effectsOf, pathCsv, type Effect } from './effects';
import type { Standing } from './standing';
import { methodOf } from '../../core/regression/penalties/methods';

const LABEL = { height: 13, mostCharacters: 20, characterWidth: 8 };

/** Each name goes where its path comes into sight, or further along if another is there. */
function Labels({ area, x, effects }: { area: Area; x: number[]; effects: Effect[] }): ReactNode {
  const placed: { left: number; top: number; width: number }[] = [];
  return effects.map(({ term, name, values, pen }) => {
    const width = LABEL.characterWidth * (Math.min(name.length, LABEL.mostCharacters) + 1);
    const spots = values.map((value, i) => ({ left: area.x(x[i]) + 4, top: area.y(value) - 4 }));
    const isFree = ({ left, top }: (typeof spots)[0]): boolean =>
      top > LABEL.height &&
      top < area.height - 4 &&
      placed.every(
        (other) =>
          Math.abs(other.top - top) >= LABEL.height ||
          left >= other.left + other.width ||
          other.left >= left + width,
      );
    const spot = spots.find((candidate, i) => values[i] !== 0 && isFree(candidate));
    if (!spot) return null;
    placed.push({ ...spot, width });
    return (
      <text key={term} x={spot.left} y={spot.top} style={{ fill: pen?.color, fontWeight: 600 }}>
        {name.length > LABEL.mostCharacters ? `${name.slice(0, LABEL.mostCharacters - 1)}…` : name}
      </text>
    );
  });
}

export function PathPlot({ fit, lambda, solution }: Standing): ReactNode {
  const { x, largest, series, backdrop, domain } = useMemo(() => {
    const lambdas = fit.path.map((point) => point.lambda);
    const { effects, domain: reach } = effectsOf(fit);
    return {
      x: lambdas,
      domain: padded(reach, 0.12),
      largest: effects.filter(({ pen }) => pen),
      series: effects.flatMap(({ pen, values }): Series[] =>
        pen ? [{ kind: 'line', pen, x: lambdas, y: values }] : [],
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
      y={{ label: 'Coefficient × SD', domain }}
      series={series}
      backdrop={backdrop}
      overlay={(area) => (
        <>
          <Labels area={area} x={x} effects={largest} />
          <Cursor area={area} range={fit} lambda={lambda} dots={dots} />
        </>
      )}
      csv={() => pathCsv(fit)}
      caption={
        methodOf(fit).dropsTerms
          ? `The lasso drops terms as λ grows: ${left} of ${fit.terms.length} are left here.`
          : 'Ridge shrinks every coefficient towards zero, and drops none.'
      }
    />
  );
}
