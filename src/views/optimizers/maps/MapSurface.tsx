import { useEffect, useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import type { Extent } from '../../../core/arrays';
import { cellAt, startOfCell } from '../../../core/optimize/many-starts';
import { roundedWithin, type MapPoint, type MapWindow } from '../../../core/optimize/problem';
import { change, useSettings } from '../../../state/settings';
import type { Area } from '../../../ui/plot/series';
import { useStarts } from '../starts/starts-store';
import { playFromStart } from '../timeline/timeline-store';

interface Props {
  area: Area;
  window: MapWindow;
  start: MapPoint;
  children: ReactNode;
}

/** A press that moves less than this is a click. */
const CLICK_PIXELS = 5;
const ARROW_SHARE = 0.04;
const ARROWS: Record<string, MapPoint> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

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

export const zoomed = (window: MapWindow, factor: number, about?: MapPoint): MapWindow =>
  reshaped(window, ([low, high], axis) => {
    const fixed = about?.[axis] ?? (low + high) / 2;
    return [fixed + factor * (low - fixed), fixed + factor * (high - fixed)];
  });

const panned = (window: MapWindow, shares: MapPoint): MapWindow =>
  reshaped(window, ([low, high], axis) => [
    low + shares[axis] * (high - low),
    high + shares[axis] * (high - low),
  ]);

/** Click or drag to place the start, drag the ground to pan, and turn the wheel to zoom. */
export function MapSurface({ area, window, start: usualStart, children }: Props): ReactNode {
  const start = useSettings((settings) => settings.start) ?? usualStart;
  const ground = useRef<SVGRectElement>(null);
  const press = useRef<{
    x: number;
    y: number;
    window: MapWindow;
    mode: 'click' | 'pan' | 'start';
  }>(null);
  const pointAt = ({ clientX, clientY }: { clientX: number; clientY: number }): MapPoint => {
    const { left, top } = (ground.current as SVGRectElement).getBoundingClientRect();
    return area.valueAt(clientX - left, clientY - top);
  };
  const placeStart = ([x, y]: MapPoint): void =>
    change({ start: [tidy(x, window[0]), tidy(y, window[1])] });

  // React's own wheel listeners are passive, and could not stop the page from scrolling.
  useEffect(() => {
    const element = ground.current?.parentElement;
    const zoom = (event: WheelEvent): void => {
      // Until the map has been clicked, the wheel belongs to the page.
      if (!event.ctrlKey && !element?.matches(':focus-within')) return;
      event.preventDefault();
      const turn = Math.max(-60, Math.min(60, event.deltaY));
      change({
        window: zoomed(
          useSettings.getState().window ?? window,
          Math.exp(turn / 250),
          pointAt(event),
        ),
      });
    };
    element?.addEventListener('wheel', zoom, { passive: false });
    return (): void => element?.removeEventListener('wheel', zoom);
  });

  function down(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    press.current = {
      x: event.clientX,
      y: event.clientY,
      window,
      mode: event.target === ground.current || useStarts.getState().survey ? 'click' : 'start',
    };
  }

  function move(event: PointerEvent): void {
    const from = press.current;
    if (!from) return;
    const [dx, dy] = [event.clientX - from.x, event.clientY - from.y];
    if (from.mode === 'click' && Math.hypot(dx, dy) > CLICK_PIXELS) from.mode = 'pan';
    if (from.mode === 'pan')
      change({ window: panned(from.window, [-dx / area.width, dy / area.height]) });
    if (from.mode === 'start') placeStart(pointAt(event));
  }

  function up(event: PointerEvent): void {
    const { survey } = useStarts.getState();
    if (press.current?.mode === 'click' && event.type === 'pointerup') {
      if (!survey) placeStart(pointAt(event));
      else {
        change({ start: startOfCell(survey.window, cellAt(survey.window, pointAt(event))) });
        playFromStart();
      }
    }
    press.current = null;
  }

  function type(event: KeyboardEvent): void {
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
      className="map"
      role="application"
      aria-label="Map. Arrow keys move the start, and with Shift they pan."
      tabIndex={0}
      onPointerDown={down}
      onPointerMove={move}
      onPointerUp={up}
      onPointerCancel={up}
      onKeyDown={type}
    >
      <rect
        ref={ground}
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
      <circle cx={x} cy={y} r={11} fill="transparent" cursor="grab" />
    </g>
  );
}
