import { isEqual, meanBy } from 'es-toolkit';
import type { ReactNode } from 'react';
import type { Frame } from '../../../core/optimize/frames';
import type { MapPoint } from '../../../core/optimize/problem';
import type { Area } from '../../../ui/plot/series';
import { pixels } from '../maps/Working';
import { between } from './camera';
import { Labels, Rings, type Label } from './Marks';

export interface MoveProps {
  area: Area;
  /** The frame itself, at the start. */
  before: Frame;
  frame: Frame;
  color: string;
  /** How much of the move has been made, from 0 to 1. */
  share: number;
}

/** Where each corner goes. A simplex lists its corners from best to worst, so their order changes. */
function destinations(old: MapPoint[], { move, simplex = [] }: Frame): MapPoint[] {
  if (move === 'Shrink') return old.map((corner) => between(corner, old[0], 0.5));
  const arrival = simplex.find((corner) => !old.some((other) => isEqual(corner, other)));
  return arrival ? old.with(-1, arrival) : old;
}

/** The triangle on its way from the dashed one to the solid one, with the points that were tried. */
export function SimplexMove({ area, before, frame, color, share }: MoveProps): ReactNode {
  const [old, simplex, trials] = [before.simplex ?? [], frame.simplex ?? [], frame.trials ?? []];
  const moving = destinations(old, frame).map((to, i) => between(old[i], to, share));
  const outline = (points: MapPoint[]): string => pixels(area, points).join(' ');
  const corners = pixels(area, [...old, ...simplex]);
  const middle = [0, 1].map((axis) => meanBy(corners, (corner) => corner[axis]));
  const label = (point: MapPoint | undefined, text: string): Label[] =>
    pixels(area, point ? [point] : []).map((at) => ({ text, at, awayFrom: middle }));
  const refused = trials.filter((trial) => !simplex.some((corner) => isEqual(corner, trial)));
  return (
    <g stroke={color} strokeLinejoin="round" fill="none">
      {before !== frame && (
        <g stroke="var(--ink)">
          <polygon points={outline(old)} strokeDasharray="5 4" strokeWidth={1.25} />
          <polyline points={outline([old[2], ...trials.slice(0, 2)])} strokeDasharray="1 4" />
        </g>
      )}
      <polygon points={outline(moving)} stroke="var(--paper)" strokeWidth={5} />
      <polygon points={outline(moving)} fill={color} fillOpacity={0.4} strokeWidth={2.5} />
      <polygon data-testid="simplex" points={outline(simplex)} />
      <Rings area={area} points={refused} />
      {pixels(area, moving).map(([x, y], i) => (
        <circle key={i} cx={x} cy={y} r={5} fill={color} stroke="var(--paper)" />
      ))}
      <Labels
        area={area}
        labels={[
          ...label(old[2], before === frame ? 'worst' : 'was worst'),
          ...label(refused[0], 'tried'),
          ...label(share === 1 ? simplex[0] : undefined, 'best'),
        ]}
      />
    </g>
  );
}
