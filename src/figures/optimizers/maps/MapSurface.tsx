import { useRef, type KeyboardEvent, type ReactNode } from 'react';
import type { Extent } from '../../../core/arrays';
import { roundedWithin, type MapPoint, type MapWindow } from '../../../core/optimize/problem';
import { surveyedStartAt } from '../../../state/optimizers/starts';
import type { Pixel } from '../../../ui/gestures/pixel';
import { useGestures } from '../../../ui/gestures/use-gestures';
import { useWheelZoom } from '../../../ui/gestures/use-wheel-zoom';
import type { Area } from '../../../ui/plot/series';
import { useChange, useSettings } from '../../shared/settings-context';
import { useOptimizersStore, useRuns } from '../context';

interface Props {
  area: Area;
  window: MapWindow;
  start: MapPoint;
  children: ReactNode;
}

const ARROW_SHARE = 0.04;
const ARROWS: Record<string, MapPoint> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const ZOOM_KEYS: Record<string, number> = { '+': 0.5, '=': 0.5, '-': 2 };

const tidy = (value: number, [low, high]: Extent): number => roundedWithin(value, high - low);
const reshaped = (
  window: MapWindow,
  reshape: (side: Extent, axis: number) => Extent,
): MapWindow => {
  const next = window.map(reshape).map((side) => side.map((end) => tidy(end, side))) as MapWindow;
  // Zooming stops where the numbers run out of digits.
  return next.every(
    ([low, high]) => high - low > 1e-10 * Math.abs(high) + 1e-90 && high - low < 1e100,
  )
    ? next
    : window;
};

export const zoomed = (window: MapWindow, factor: number): MapWindow =>
  reshaped(window, ([low, high]) => {
    const fixed = (low + high) / 2;
    return [fixed + factor * (low - fixed), fixed + factor * (high - fixed)];
  });

const panned = (window: MapWindow, shares: MapPoint): MapWindow =>
  reshaped(window, ([low, high], axis) => [
    low + shares[axis] * (high - low),
    high + shares[axis] * (high - low),
  ]);

/** Click or drag to place the start, drag the ground to pan, and pinch to zoom. */
export function MapSurface({ area, window, start: usualStart, children }: Props): ReactNode {
  const { settings: store, starts, timeline } = useOptimizersStore();
  const change = useChange();
  const given = useSettings((settings) => settings.start);
  const isGraph = useRuns(({ landscape }) => landscape?.variableNames.length === 1);
  // Only the problem knows where a start in one variable, or in more than two, lies on its map.
  const start: MapPoint = given?.length === 2 && !isGraph ? [given[0], given[1]] : usualStart;
  const surface = useRef<SVGGElement>(null);
  const handle = useRef<SVGCircleElement>(null);
  const windowAtPress = useRef(window);
  const placeStart = ([x, y]: MapPoint): void =>
    change({ start: [tidy(x, window[0]), tidy(y, window[1])] });

  /** Magnifies a window, and brings what lay under one pixel to another. */
  function moveWindow(before: MapWindow, from: Pixel, to: Pixel, scale: number): void {
    const [held, goal] = [from, to].map(([x, y]) => [x / area.width, 1 - y / area.height]);
    change({
      window: reshaped(before, ([low, high], axis) => {
        const span = (high - low) / scale;
        const nextLow = low + held[axis] * (high - low) - goal[axis] * span;
        return [nextLow, nextLow + span];
      }),
    });
  }

  useWheelZoom(surface, (scale, at) =>
    moveWindow(store.getState().window ?? window, at, at, scale),
  );

  const gestures = useGestures(surface, {
    pinches: true,
    onDrag({ from, at, scale, target, isFirst }): void {
      if (isFirst) windowAtPress.current = window;
      if (target === handle.current && !starts.getState().survey) placeStart(area.valueAt(...at));
      else moveWindow(windowAtPress.current, from, at, scale);
    },
    onTap(at): void {
      const { survey } = starts.getState();
      const point = area.valueAt(...at);
      const surveyed = survey && surveyedStartAt(survey, point);
      if (!surveyed) return placeStart(point);
      change({ start: surveyed });
      timeline.playFromStart();
    },
  });

  function type(event: KeyboardEvent): void {
    // With Ctrl or ⌘, + and − zoom the page.
    if (Object.hasOwn(ZOOM_KEYS, event.key) && !event.ctrlKey && !event.metaKey)
      change({ window: zoomed(window, ZOOM_KEYS[event.key]) });
    if (!Object.hasOwn(ARROWS, event.key)) return;
    event.preventDefault();
    const shares = ARROWS[event.key].map((sign) => sign * ARROW_SHARE) as MapPoint;
    if (event.shiftKey) change({ window: panned(window, shares) });
    else
      placeStart(
        start.map(
          (value, axis) => value + shares[axis] * (window[axis][1] - window[axis][0]),
        ) as MapPoint,
      );
  }

  const [x, y] = [area.x(start[0]), area.y(start[1])];
  return (
    <g
      ref={surface}
      className="map"
      role="application"
      aria-label="Map. Arrow keys move the start, and with Shift they pan. Plus and minus zoom."
      tabIndex={0}
      {...gestures}
      onKeyDown={type}
    >
      <rect
        data-testid="map"
        width={area.width}
        height={area.height}
        fill="transparent"
        cursor="crosshair"
      />
      <g pointerEvents="none">{children}</g>
      <circle
        data-testid="start"
        cx={x}
        cy={y}
        r={5.5}
        fill="var(--paper)"
        fillOpacity={0.7}
        stroke="var(--ink)"
        strokeWidth={2}
      />
      <circle ref={handle} cx={x} cy={y} r={11} fill="transparent" cursor="grab" />
    </g>
  );
}
