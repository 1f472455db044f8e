import { useLayoutEffect, useState, type RefObject } from 'react';

/** Capturing the page collapses it for a moment, and a picture must not go blank for that. */
const LEAST_WIDTH = 64;

export function useSize(box: RefObject<HTMLElement | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const [width, height] = [contentRect.width, contentRect.height].map(Math.floor);
      if (width > LEAST_WIDTH) setSize({ width, height });
    });
    observer.observe(box.current as HTMLElement);
    return (): void => observer.disconnect();
  }, [box]);
  return size;
}
