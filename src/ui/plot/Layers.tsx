import { memo, useMemo, useRef, useState, type ReactNode, type RefObject } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { Notice } from '../feedback/Notice';
import { useInTurn } from '../use-in-turn';
import type { Axis } from './axis';
import { CanvasLayer, paintCloud, type Painter } from './CanvasLayer';
import { areaOf, isCloud, MARGIN, type Area, type Series } from './series';
import { DragOverlay } from './DragOverlay';
import { useIsDragging } from './use-drag';
import { useChart } from './use-chart';
import { useSize } from './use-size';

export interface LayersProps {
  x: Axis;
  y: Axis;
  series: Series[];
  size: 'small' | 'medium' | 'large';
  /** Drawn under everything, in place of the grid. */
  ground?: Painter;
  /** Faint marks under the series. Changing it does not redraw the chart. */
  backdrop?: Painter;
  /** SVG over everything. Changing it does not redraw the chart. */
  overlay?(area: Area): ReactNode;
  testId?: string;
}

const NO_CHART = 'The chart could not be downloaded. Reload the page to try again.';

/** The same axis as long as it says the same, so that callers need not memoize theirs. */
function useSteady(axis: Axis): Axis {
  const json = JSON.stringify({ ...axis, domain: axis.domain.map(String) });
  return useMemo(() => {
    const copy = JSON.parse(json);
    return { ...copy, domain: copy.domain.map(Number) };
  }, [json]);
}

const Cloud = memo(function Cloud({ area, series }: { area: Area; series: Series }): ReactNode {
  return <CanvasLayer area={area} paint={paintCloud(series)} />;
});

/** Recharts between a canvas and an overlay. */
export function Layers({
  size,
  backdrop,
  overlay,
  testId,
  ref,
  ...latest
}: LayersProps & { ref?: RefObject<HTMLDivElement | null> }): ReactNode {
  const own = useRef<HTMLDivElement>(null);
  const box = ref ?? own;
  const measured = useSize(box);
  const loaded = useChart();
  const [latestX, latestY] = [useSteady(latest.x), useSteady(latest.y)];
  const isDragging = useIsDragging();
  const current = useMemo(
    () => ({
      x: latestX,
      y: latestY,
      series: latest.series,
      ground: latest.ground,
      chart: loaded,
      ...measured,
    }),
    [latestX, latestY, latest.series, latest.ground, loaded, measured],
  );
  // Recharts would block the page during a drag, so it keeps what it had. A map's axes follow its pan.
  const [held, setHeld] = useState(current);
  const holds = isDragging && !latest.ground && held.width > 0 && held.chart !== undefined;
  if (!holds && held !== current) setHeld(current);
  const { x, y, series, ground, width, height, chart } = useInTurn(held);
  const fitsAxes = holds || (x === latestX && y === latestY);
  const isOverlaid = fitsAxes && series !== latest.series;
  const clouds = useInTurn(latest.series);
  const area = useMemo(
    () => areaOf(x, y, width - MARGIN.left - MARGIN.right, height - MARGIN.top - MARGIN.bottom),
    [x, y, width, height],
  );
  // A new chart's axes and its marks take a turn each, as together they would block the page.
  const canChart = width > 0 && chart !== undefined;
  const { hasAxes } = useInTurn(useMemo(() => ({ hasAxes: canChart }), [canChart]));
  // The same list while only a cloud changes, so that Recharts is not drawn again for it.
  const charted = useShallow((all: Series[]) => all.filter((one) => hasAxes && !isCloud(one)))(
    series,
  );
  const placed = { left: MARGIN.left, top: MARGIN.top };
  return (
    <>
      <div ref={box} className={`layers ${size}`} data-testid={testId}>
        {area.width > 0 && (
          <>
            <div style={placed}>
              {ground && <CanvasLayer area={area} paint={ground} />}
              {backdrop && <CanvasLayer area={area} paint={backdrop} />}
              {(fitsAxes ? clouds : series).map(
                (one, i) => isCloud(one) && <Cloud key={i} area={area} series={one} />,
              )}
            </div>
            <div
              role="img"
              className={isOverlaid ? 'overlaid' : undefined}
              aria-label={`${y.label} against ${x.label}`}
            >
              {chart?.Chart && (
                <chart.Chart
                  width={width}
                  height={height}
                  x={x}
                  y={y}
                  series={charted}
                  hasGrid={!ground}
                />
              )}
            </div>
            <svg className="overlay" style={placed} width={area.width} height={area.height}>
              {isOverlaid && (
                <DragOverlay
                  area={area}
                  series={latest.series.filter((one) => one.kind !== 'bars' && !isCloud(one))}
                />
              )}
              {overlay?.(area)}
            </svg>
          </>
        )}
      </div>
      {chart && !chart.Chart && <Notice tone="error" message={NO_CHART} />}
    </>
  );
}
