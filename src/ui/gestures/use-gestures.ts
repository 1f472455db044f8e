import { useEffect, useRef, type DOMAttributes, type PointerEvent, type RefObject } from 'react';
import { distance, midpoint, pixelOf, type Pixel } from './pixel';

interface Drag {
  /** Where it began, and where it is now. For two fingers, the point between them. */
  from: Pixel;
  at: Pixel;
  /** How many times further apart two fingers are than they began; 1 for one pointer. */
  scale: number;
  /** What was pressed. A pinch has no target. */
  target?: EventTarget;
  isFirst: boolean;
}

interface Handlers {
  onDrag(drag: Drag): void;
  /** Without this, a tap is a drag of no length, and a mouse's drag begins at its press. */
  onTap?(at: Pixel): void;
  /** Where a mouse or pen points, or nothing once it has left. */
  onHover?(at: Pixel | undefined): void;
  /** Whether two fingers make a drag with a scale. Otherwise they are left to the browser. */
  pinches?: boolean;
}

interface Press {
  pointers: Map<number, { from: Pixel; at: Pixel }>;
  target: EventTarget | undefined;
  isDrag: boolean;
}

const MOUSE_SLOP = 5;
/** Far enough that the browser has by then either begun to scroll or chosen not to. */
const TOUCH_SLOP = 16;

/**
 * Tells taps and drags from scrolls and right clicks, and gives the props for the element.
 *
 * A finger's press changes nothing until it has moved sideways, and may then go any way. The HTML
 * box around the element needs `touch-action: pan-y`, so that the browser takes only scrolls.
 */
export function useGestures(
  element: RefObject<Element | null>,
  { onDrag, onTap, onHover, pinches }: Handlers,
): DOMAttributes<Element> {
  const press = useRef<Press>(undefined);
  const tapped = useRef<Pixel>(undefined);

  // Left alone, a quick drag ends in an unseen fling, and Chromium spends the next tap on stopping it.
  useEffect(() => {
    const listening = new AbortController();
    element.current?.addEventListener(
      'touchmove',
      (event) => press.current?.isDrag && event.cancelable && event.preventDefault(),
      { passive: false, signal: listening.signal },
    );
    return (): void => listening.abort();
  }, [element]);

  function report(current: Press): void {
    const [one, other = one] = current.pointers.values();
    const isFirst = !current.isDrag;
    current.isDrag = true;
    onDrag({
      from: midpoint(one.from, other.from),
      at: midpoint(one.at, other.at),
      scale: (distance(one.at, other.at) || 1) / (distance(one.from, other.from) || 1),
      target: current.target,
      isFirst,
    });
  }

  function down(event: PointerEvent): void {
    // On a Mac, a click with Control is a right click.
    const isLeft = event.button === 0 && !event.ctrlKey;
    const at = pixelOf(event);
    const earlier = event.isPrimary ? [] : [...(press.current?.pointers ?? [])];
    press.current = tapped.current = undefined;
    if (!isLeft || earlier.length > (pinches ? 1 : 0)) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const pointers = new Map(earlier.map(([id, held]) => [id, { ...held, from: held.at }]));
    pointers.set(event.pointerId, { from: at, at });
    press.current = {
      pointers,
      target: pointers.size === 1 ? event.target : undefined,
      isDrag: false,
    };
    if (event.pointerType === 'mouse' && !onTap) report(press.current);
  }

  function move(event: PointerEvent): void {
    const { current } = press;
    const pointer = current?.pointers.get(event.pointerId);
    if (!current || !pointer) {
      if (event.pointerType !== 'touch') onHover?.(pixelOf(event));
      return;
    }
    pointer.at = pixelOf(event);
    const [dx, dy] = pointer.at.map((value, axis) => Math.abs(value - pointer.from[axis]));
    const hasBegun =
      event.pointerType === 'mouse'
        ? Math.hypot(dx, dy) > MOUSE_SLOP
        : dx > Math.max(TOUCH_SLOP, dy);
    if (current.isDrag || hasBegun || current.pointers.size > 1) report(current);
  }

  function up(event: PointerEvent): void {
    const { current } = press;
    if (!current?.pointers.has(event.pointerId)) return;
    if (event.type === 'pointerup' && !current.isDrag && current.pointers.size === 1)
      tapped.current = pixelOf(event);
    press.current = undefined;
  }

  return {
    onPointerDown: down,
    onPointerMove: move,
    onPointerUp: up,
    onPointerCancel: up,
    onPointerLeave: ({ pointerType }) => pointerType !== 'touch' && onHover?.(undefined),
    // The browser sends no click for a long press, or for a touch that only stops a scroll.
    onClick({ target }): void {
      const at = tapped.current;
      tapped.current = undefined;
      if (at && onTap) onTap(at);
      else if (at) onDrag({ from: at, at, scale: 1, target, isFirst: true });
    },
  };
}
