import { useEffect, type RefObject } from 'react';
import { pixelOf, type Pixel } from './pixel';

const LARGEST_TURN = 60;
const TURN_PER_E_FOLD = 250;

/** Zooms on the wheel with Ctrl or ⌘, which is also how a trackpad's pinch arrives. A plain turn scrolls the page. */
export function useWheelZoom(
  target: RefObject<SVGElement | null>,
  onZoom: (scale: number, at: Pixel) => void,
): void {
  // React's own wheel listeners are passive, and could not stop the browser from zooming the page.
  useEffect(() => {
    const element = target.current;
    const zoom = (event: WheelEvent): void => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      const turn = Math.max(-LARGEST_TURN, Math.min(LARGEST_TURN, event.deltaY));
      onZoom(Math.exp(-turn / TURN_PER_E_FOLD), pixelOf(event));
    };
    element?.addEventListener('wheel', zoom, { passive: false });
    return (): void => element?.removeEventListener('wheel', zoom);
  }, [target, onZoom]);
}
