import type { ReactNode } from 'react';
import { ellipseOutline } from '../../../core/optimize/frames';
import type { Area } from '../../../ui/plot/series';
import type { MapPoint } from '../../../core/optimize/problem';
import { pixels } from '../maps/Working';
import { between } from './camera';
import { Labels, Rings, type Label } from './Marks';
import type { MoveProps } from './SimplexMove';

const ARROW_PX = 58;
/** Trials nearer to each other than this share the later one's label. */
const LABEL_ROOM_PX = 30;

/** Only its direction means anything, as a gradient is not a distance on the map. */
function angleOf(area: Area, direction: MapPoint): number {
  const [[left, top], [right, bottom]] = [
    area.valueAt(0, 0),
    area.valueAt(area.width, area.height),
  ];
  return Math.atan2(
    (direction[1] * area.height) / (bottom - top),
    (direction[0] * area.width) / (right - left),
  );
}

/** The gradient and the model where the step began, the line search's trials in order, and the step. */
export function GradientMove({ area, before, frame, color, share }: MoveProps): ReactNode {
  const { point, downhill, ellipse, trials = [] } = frame;
  const step = pixels(area, [before.point, between(before.point, point, share)]);
  const tried = trials.slice(0, Math.ceil(share * trials.length));
  const rings = pixels(area, tried);
  const [fromX, fromY] = step[0] ?? [0, 0];
  const angle = downhill && step.length > 0 ? angleOf(area, downhill) : NaN;
  const labels: Label[] = rings.flatMap(([x, y], i) =>
    rings.slice(i + 1).every(([u, v]) => Math.hypot(u - x, v - y) > LABEL_ROOM_PX)
      ? { text: `trial ${i + 1}`, at: [x, y], awayFrom: [x + (y - fromY), y - (x - fromX)] }
      : [],
  );
  if (Number.isFinite(angle))
    labels.unshift({
      text: '−gradient',
      at: [fromX + ARROW_PX * Math.cos(angle), fromY + ARROW_PX * Math.sin(angle)],
      awayFrom: [fromX, fromY],
    });
  return (
    <g stroke={color} strokeLinejoin="round" strokeLinecap="round" fill="none">
      {ellipse && (
        <>
          <polygon
            data-testid="ellipse"
            points={pixels(area, ellipseOutline(ellipse)).join(' ')}
            fill={color}
            fillOpacity={0.16}
            strokeWidth={2}
          />
          <path
            d={`M${area.x(ellipse.center[0]) - 13} ${area.y(ellipse.center[1])}h26m-13 -13v26`}
            stroke="var(--ink)"
            strokeWidth={1.5}
          />
        </>
      )}
      <polyline
        points={pixels(area, [before.point, ...tried]).join(' ')}
        stroke="var(--ink)"
        strokeDasharray="1 4"
      />
      <polyline points={step.join(' ')} stroke="var(--paper)" strokeWidth={6} />
      <polyline points={step.join(' ')} strokeWidth={3} />
      {Number.isFinite(angle) && (
        <path
          data-testid="gradient"
          d={`M0 0H${ARROW_PX}m-9 -5l9 5l-9 5`}
          transform={`translate(${fromX} ${fromY}) rotate(${(180 * angle) / Math.PI})`}
          stroke="var(--ink)"
          strokeWidth={2}
        />
      )}
      <Rings area={area} points={tried} />
      {step.map(([x, y], i) => (
        <circle key={i} cx={x} cy={y} r={4 + 2 * i} fill={color} stroke="var(--paper)" />
      ))}
      <Labels area={area} labels={labels} />
    </g>
  );
}
