import { memo, useMemo, type ReactNode } from 'react';
import { useRested } from '../use-rested';
import { dotsAt, linePoints, lineThrough } from './line-points';
import type { Area, Series } from './series';

const REST_MS = 400;
/** Both draw for so long, as the chart takes its turn a moment later. */
const HANDOVER_MS = 300;
/** The width of the chart's dots. */
const DOT_PIXELS = 9;

const NONE: Series[] = [];

/**
 * Recharts would block the page during a drag, so until `series` stops changing a `StandIn` draws
 * them. Meanwhile the chart gets series with no points, which hold their places in the legend.
 */
export function useStandIn(series: Series[]): { forChart: Series[]; forStandIn: Series[] } {
  const looks = JSON.stringify(series.map((one) => ({ ...one, x: [], y: [] })));
  const empty = useMemo((): Series[] => JSON.parse(looks), [looks]);
  return {
    forChart: useRested(series, REST_MS) ? series : empty,
    forStandIn: useRested(series, REST_MS + HANDOVER_MS) ? NONE : series,
  };
}

interface Props {
  area: Area;
  series: Series[];
}

/** Lines and dots for a plot's overlay, as the chart draws them. */
export const StandIn = memo(function StandIn({ area, series }: Props): ReactNode {
  return series.map((one, i) => (
    <path
      key={i}
      d={(one.kind === 'dots' ? dotsAt : lineThrough)(linePoints(area, one.x, one.y))}
      fill="none"
      stroke={one.pen.color}
      strokeLinejoin="round"
      {...(one.kind === 'dots'
        ? { strokeWidth: DOT_PIXELS, strokeLinecap: 'round' }
        : { strokeWidth: 2, strokeDasharray: one.pen.dash })}
    />
  ));
});
