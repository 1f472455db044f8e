import type { ReactNode } from 'react';
import { ellipseOutline, type Frame } from '../../../core/optimize/frames';
import type { MapPoint } from '../../../core/optimize/problem';
import type { Pen } from '../../../ui/pens';
import { dotsAt, lineThrough } from '../../../ui/plot/line-points';
import type { Area } from '../../../ui/plot/series';

export const pixels = (area: Area, points: MapPoint[]): number[][] =>
  points
    .map(([x, y]) => [area.x(x), area.y(y)].map((pixel) => Math.round(10 * pixel) / 10))
    .filter((pixel) => pixel.every(Number.isFinite));

interface PathProps {
  /** In pixels, from `linePoints`. */
  points: string[];
  pen: Pen;
}

/** Edged in the page's colour, so that it stands out from low and high ground alike. */
export function Path({ points, pen }: PathProps): ReactNode {
  return (
    <g fill="none" strokeLinejoin="round">
      <path d={lineThrough(points)} stroke="var(--paper)" strokeWidth={4.5} strokeOpacity={0.85} />
      <polyline
        points={points.join(' ')}
        stroke={pen.color}
        strokeWidth={1.75}
        strokeDasharray={pen.dash}
      />
    </g>
  );
}

/** A dot for each iterate. Along one valley, the length of their steps is what tells the methods apart. */
export function Iterates({ points, pen }: PathProps): ReactNode {
  return <path d={dotsAt(points)} stroke={pen.color} strokeWidth={5.5} strokeLinecap="round" />;
}

/** Where a method stands and, if this is the iteration on the timeline, how it got there. */
export function Working({
  area,
  frame,
  pen: { color },
  isCurrent,
}: {
  area: Area;
  frame: Frame;
  pen: Pen;
  isCurrent: boolean;
}): ReactNode {
  const { point, simplex, ellipse, trials = [] } = frame;
  return (
    <g stroke={color}>
      {isCurrent && simplex && (
        <polygon
          data-testid="simplex"
          points={pixels(area, simplex).join(' ')}
          fill={color}
          fillOpacity={0.25}
        />
      )}
      {isCurrent && ellipse && (
        <polygon
          data-testid="ellipse"
          points={pixels(area, ellipseOutline(ellipse)).join(' ')}
          fill={color}
          fillOpacity={0.06}
          strokeOpacity={0.7}
        />
      )}
      {isCurrent &&
        pixels(area, trials).map(([x, y], i) => (
          <circle key={i} cx={x} cy={y} r={3} fill="var(--paper)" strokeWidth={1.5} />
        ))}
      {pixels(area, [point]).map(([x, y]) => (
        <circle key="here" cx={x} cy={y} r={4} fill={color} stroke="var(--paper)" />
      ))}
    </g>
  );
}

export function Landmarks({ area, minima }: { area: Area; minima: MapPoint[] }): ReactNode {
  return pixels(area, minima).map(([x, y], i) => (
    <path
      key={i}
      d={`M${x - 5} ${y - 5}l10 10m0-10l-10 10`}
      stroke="var(--ink)"
      strokeWidth={1.75}
    />
  ));
}
