import { useCallback, useMemo, type ReactNode } from 'react';
import { extent } from '../../../core/arrays';
import type { ColumnEffect } from '../../../core/model/shape/effects';
import { createRandom } from '../../../core/random';
import { pen, type Pen } from '../../../ui/pens';
import { padded, type Axis } from '../../../ui/plot/axis';
import type { Painter } from '../../../ui/plot/CanvasLayer';
import { labelSize, shortened } from '../../../ui/plot/label-size';
import { Layers } from '../../../ui/plot/Layers';
import type { Area, Series } from '../../../ui/plot/series';

interface Props {
  effect: ColumnEffect;
  lines: Float64Array[];
  /** The height of each of the effect's points. */
  residuals: number[];
  y: Axis;
  /** Of the plotting area, in pixels. */
  width: number;
}

/** A category's rows are spread over this share of its place, or they would hide one another. */
const STRIP = 0.5;

const penOf = ({ partner }: ColumnEffect, line: number): Pen =>
  partner ? pen(line) : { color: 'var(--ink)' };

function axisOf({ source, name, levels, partner, x }: ColumnEffect, width: number): Axis {
  const isDate = !levels && source.kind === 'date';
  const all = source.levels?.length ?? 0;
  const part = levels && levels.length < all ? ` (${levels.length} of ${all})` : '';
  const label = `${isDate ? source.column : name}${part}${partner ? `, by ${partner}` : ''}`;
  if (!levels) return { label, domain: padded(extent(x), 0.03), isDate };
  return {
    label,
    domain: [-0.5, levels.length - 0.5],
    categories: levels.map((level) => shortened(level, width / levels.length)),
  };
}

/** Each line's name over its right end. Names that would collide are moved apart. */
function LineNames({
  area,
  effect,
  lines,
}: Pick<Props, 'effect' | 'lines'> & { area: Area }): ReactNode {
  const size = useMemo(() => labelSize(), []);
  const names = effect.lines
    .map(({ name }, i) => ({ name, top: area.y(lines[i][effect.x.length - 1]) - size / 2 }))
    .sort((a, b) => a.top - b.top);
  const heightOf = (i: number): number =>
    i < 0
      ? 0
      : Math.min(
          area.height - 3 - (names.length - 1 - i) * size,
          Math.max(heightOf(i - 1) + size, names[i].top),
        );
  return names.map(({ name }, i) => (
    <text key={i} x={area.width - 2} y={heightOf(i)} textAnchor="end">
      {name}
    </text>
  ));
}

export function EffectPanel({ effect, lines, residuals, y, width }: Props): ReactNode {
  const x = useMemo(() => axisOf(effect, width), [effect, width]);
  const series = useMemo(() => {
    const kinds: Series['kind'][] = effect.levels ? ['line', 'dots'] : ['line'];
    return lines.flatMap((line, i) =>
      kinds.map((kind): Series => ({ kind, pen: penOf(effect, i), x: effect.x, y: line })),
    );
  }, [effect, lines]);
  const across = useMemo(() => {
    const random = createRandom(1, 'strips');
    return effect.points.map((point) => point.x + (effect.levels ? STRIP * (random() - 0.5) : 0));
  }, [effect]);
  const backdrop: Painter = useCallback(
    (context, area, color) => {
      const { points, partner } = effect;
      const side = points.length > 600 ? 2.5 : 3.5;
      context.globalAlpha = points.length > 600 ? 0.3 : 0.45;
      effect.lines.forEach((_, line) => {
        context.fillStyle = color(partner ? pen(line).color : 'var(--muted)');
        points.forEach((point, i) => {
          if (point.line !== line) return;
          const [left, top] = [area.x(across[i]), area.y(residuals[i])];
          context.fillRect(left - side / 2, top - side / 2, side, side);
        });
      });
    },
    [effect, across, residuals],
  );
  return (
    <Layers
      size="small"
      x={x}
      y={y}
      series={series}
      backdrop={backdrop}
      overlay={(area) => effect.partner && <LineNames area={area} effect={effect} lines={lines} />}
    />
  );
}
