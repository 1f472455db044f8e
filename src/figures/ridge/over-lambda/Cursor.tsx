import { useRef, type ReactNode } from 'react';
import type { Path } from '../../../core/model/validation/path';
import { useGestures } from '../../../ui/gestures/use-gestures';
import type { Area } from '../../../ui/plot/series';
import { lambdaNear } from '../../shared/lambda-range';
import { useChange } from '../../shared/settings-context';
import '../ridge-figures.css';

interface Props {
  area: Area;
  range: Path;
  lambda: number;
  dots: { value: number; color: string }[];
}

/** Marks λ on a plot, and moves it when dragged. The slider serves the keyboard. */
export function Cursor({ area, range, lambda, dots }: Props): ReactNode {
  const change = useChange();
  const x = Math.min(area.width - 1, area.x(lambda));
  const surface = useRef<SVGRectElement>(null);
  const gestures = useGestures(surface, {
    onDrag: ({ at }) => change({ lambda: lambdaNear(range, area.valueAt(...at)[0]) }),
  });
  return (
    <>
      <line x1={x} x2={x} y2={area.height} stroke="var(--ink)" />
      {dots.map(
        ({ value, color }, i) =>
          Number.isFinite(value) && (
            <circle key={i} cx={x} cy={area.y(value)} r={3.5} fill={color} stroke="var(--paper)" />
          ),
      )}
      <rect
        className="lambda-cursor"
        width={area.width}
        height={area.height}
        fill="transparent"
        ref={surface}
        {...gestures}
      />
    </>
  );
}
