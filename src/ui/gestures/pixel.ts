export type Pixel = [x: number, y: number];

export const distance = (a: Pixel, b: Pixel): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

export const midpoint = (a: Pixel, b: Pixel): Pixel => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

/** Where a pointer is within the element that handles its event, or within that element's `svg`. */
export function pixelOf(event: {
  clientX: number;
  clientY: number;
  currentTarget: EventTarget | null;
}): Pixel {
  const element = event.currentTarget as Element;
  const { left, top } = (element.closest('svg') ?? element).getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}
