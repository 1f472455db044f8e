import { memo, type ReactNode } from 'react';
import { dotsAt, linePoints, lineThrough } from './line-points';
import type { Area, Series } from './series';

/** The width of the chart's dots. */
const DOT_PIXELS = 9;

function Mark({
  area,
  series: { kind, pen, x, y, yLow },
}: {
  area: Area;
  series: Series;
}): ReactNode {
  const points = linePoints(area, x, y);
  if (yLow)
    return (
      <path
        d={lineThrough([...points, ...linePoints(area, x, yLow).reverse()])}
        fill={pen.color}
        fillOpacity={0.16}
      />
    );
  return (
    <path
      d={(kind === 'dots' ? dotsAt : lineThrough)(points)}
      fill="none"
      stroke={pen.color}
      strokeLinejoin="round"
      {...(kind === 'dots'
        ? { strokeWidth: DOT_PIXELS, strokeLinecap: 'round' }
        : { strokeWidth: 2, strokeDasharray: pen.dash })}
    />
  );
}

const SteadyMark = memo(Mark);

/** Lines, dots and bands for a plot's overlay, as the chart draws them. */
export const DragOverlay = ({ area, series }: { area: Area; series: Series[] }): ReactNode =>
  series.map((one, i) => <SteadyMark key={i} area={area} series={one} />);
