import type { ReactNode } from 'react';
import type { MapPoint, MapWindow } from '../../../core/optimize/problem';
import { unitScale } from '../../../ui/plot/axis';
import type { Area } from '../../../ui/plot/series';
import { pixels } from '../maps/Working';

const LABEL_GAP = 12;
const TICK_ROOM = { across: 150, up: 110 };
/** Keeps ticks clear of the corners, where the axes' names are. */
const CORNER = { across: 70, up: 55 };

/** About the size of a letter, in pixels. */
const LETTER = { width: 7.5, height: 16 };
/** The sides that a label tries, as turns from the one that it prefers. */
const TURNS = [0, 1, -1, 2, -2, 3, -3, 4].map((eighths) => (eighths * Math.PI) / 4);

export interface Label {
  text: string;
  at: number[];
  /** The label prefers the side of `at` that is away from this pixel. */
  awayFrom: number[];
}

/** Each takes the first side on which it is inside the map and clear of the earlier ones. One with no such side is left out. */
export function Labels({ area, labels }: { area: Area; labels: Label[] }): ReactNode {
  const placed: { text: string; x: number; y: number; half: number }[] = [];
  for (const { text, at, awayFrom } of labels) {
    const half = (text.length * LETTER.width) / 2;
    const preferred = Math.atan2(at[1] - awayFrom[1], at[0] - awayFrom[0]);
    const place = TURNS.map((turn) => ({
      x: at[0] + (LABEL_GAP + half) * Math.cos(preferred + turn),
      y: at[1] + (LABEL_GAP + LETTER.height / 3) * Math.sin(preferred + turn),
    })).find(
      ({ x, y }) =>
        Math.min(x, area.width - x) > half &&
        Math.min(y, area.height - y) > LETTER.height / 2 &&
        placed.every(
          (other) =>
            Math.abs(other.x - x) > other.half + half || Math.abs(other.y - y) > LETTER.height,
        ),
    );
    if (place) placed.push({ text, half, ...place });
  }
  return placed.map(({ text, x, y }) => (
    <text key={text} x={x} y={y} dy="0.35em" textAnchor="middle">
      {text}
    </text>
  ));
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
