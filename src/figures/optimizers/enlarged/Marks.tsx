import type { ReactNode } from 'react';
import type { MapPoint, MapWindow } from '../../../core/optimize/problem';
import { unitScale } from '../../../ui/plot/axis';
import type { Area } from '../../../ui/plot/series';
import { pixels } from '../maps/Working';

const LABEL_GAP = 12;
const TICK_ROOM = { across: 150, up: 110 };
/** Keeps ticks clear of the corners, where the axes' names are. */
const CORNER = { across: 70, up: 55 };

interface LabelProps {
  at: number[];
  /** The label stands on the side of `at` that is away from this pixel. */
  awayFrom: number[];
  children: ReactNode;
}

export function Label({ at: [x, y], awayFrom, children }: LabelProps): ReactNode {
  const angle = Math.atan2(y - awayFrom[1], x - awayFrom[0]);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return (
    <text
      x={x + LABEL_GAP * cos}
      y={y + 1.3 * LABEL_GAP * sin}
      dy="0.35em"
      textAnchor={Math.abs(cos) < 0.5 ? 'middle' : cos > 0 ? 'start' : 'end'}
    >
      {children}
    </text>
  );
}

export function Rings({ area, points }: { area: Area; points: MapPoint[] }): ReactNode {
  return pixels(area, points).map(([x, y], i) => (
    <circle key={i} cx={x} cy={y} r={5} fill="var(--paper)" strokeWidth={2} />
  ));
}

/** Drawn inside the map, as the window changes too often for a chart's axes to keep up. */
export function Axes({
  area: { width, height },
  window,
  names,
}: {
  area: Area;
  window: MapWindow;
  names: string[];
}): ReactNode {
  const ticks = (axis: number, length: number, side: 'across' | 'up'): [number, string][] =>
    [...unitScale({ label: '', domain: window[axis] }).ticks(Math.max(3, length / TICK_ROOM[side]))]
      .map(([unit, label]): [number, string] => [unit * length, label])
      .filter(([at]) => at > CORNER[side] && at < length - CORNER[side]);
  return (
    <g className="axes" stroke="var(--ink)">
      {ticks(0, width, 'across').map(([x, label]) => (
        <g key={label} transform={`translate(${x} ${height})`}>
          <path d="M0 0v-6" />
          <text y={-10} textAnchor="middle">
            {label}
          </text>
        </g>
      ))}
      {ticks(1, height, 'up').map(([y, label]) => (
        <g key={label} transform={`translate(0 ${height - y})`}>
          <path d="M0 0h6" />
          <text x={9} dy="0.35em">
            {label}
          </text>
        </g>
      ))}
      <text x={width - 8} y={height - 28} textAnchor="end">
        {names[0]} →
      </text>
      <text x={8} y={18}>
        ↑ {names[1]}
      </text>
    </g>
  );
}
