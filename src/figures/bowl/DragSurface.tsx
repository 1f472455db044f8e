import { useRef, type ReactNode } from 'react';
import type { MapPoint } from '../../core/optimize/problem';
import { useGestures } from '../../ui/gestures/use-gestures';
import type { Area } from '../../ui/plot/series';

interface Props {
  area: Area;
  onDrag(at: MapPoint, from: MapPoint): void;
}

/** Covers a plot, and reports drags and taps in the plot's own units. */
export function DragSurface({ area, onDrag }: Props): ReactNode {
  const surface = useRef<SVGRectElement>(null);
  const gestures = useGestures(surface, {
    onDrag: ({ at, from }) => onDrag(area.valueAt(...at), area.valueAt(...from)),
  });
  const { width, height } = area;
  return (
    <rect className="drag-surface" width={width} height={height} ref={surface} {...gestures} />
  );
}
