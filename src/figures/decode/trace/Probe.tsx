import { useRef, useState, type ReactNode } from 'react';
import { maxBy } from '../../../core/arrays';
import type { RaceSoFar } from '../../../state/decode/race/race-so-far';
import { formatNumber } from '../../../ui/format';
import { useGestures } from '../../../ui/gestures/use-gestures';
import { labelSize } from '../../../ui/plot/label-size';
import type { Area } from '../../../ui/plot/series';
import { rulePen } from '../race/rule-pen';

/** Source Code Pro's is 0.6; the rest allows for widths rounded to whole pixels. */
const EMS_PER_CHARACTER = 0.635;

/** Shows each chain's text at the recorded step nearest to the pointer. */
export function Probe({ race, area }: { race: RaceSoFar; area: Area }): ReactNode {
  const [pixel, setPixel] = useState<number>();
  const surface = useRef<SVGRectElement>(null);
  const gestures = useGestures(surface, {
    onDrag: ({ at: [x] }) => setPixel(Math.max(0, Math.min(area.width, x))),
    onHover: (at) => setPixel(at?.[0]),
  });
  const room = Math.floor(area.width / (EMS_PER_CHARACTER * labelSize())) - 16;
  const [pointed] = area.valueAt(pixel ?? 0, 0);
  const visits =
    pixel === undefined
      ? []
      : race.chains.map(({ trace }) => maxBy(trace, ({ step }) => -Math.abs(step - pointed)));
  return (
    <>
      {pixel !== undefined && <line x1={pixel} x2={pixel} y2={area.height} stroke="var(--edge)" />}
      {visits.map(({ step, score, text }, i) => {
        const { color } = rulePen(race.chains[i].rule);
        const top = area.height - 20 * (visits.length - i);
        return (
          <g key={i} data-testid="probe">
            <circle
              cx={area.x(step)}
              cy={area.y(score)}
              r={4.5}
              fill={color}
              stroke="var(--paper)"
            />
            <rect y={top - 2} width={area.width} height={20} fill="var(--paper)" opacity={0.9} />
            <circle cx={8} cy={top + 8} r={4} fill={color} />
            <text x={18} y={top + 12} className="mono">
              step {formatNumber(step)}: {text.slice(0, room)}
            </text>
          </g>
        );
      })}
      <rect
        width={area.width}
        height={area.height}
        fill="transparent"
        ref={surface}
        {...gestures}
      />
    </>
  );
}
