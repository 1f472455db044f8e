import type { Pen } from '../pens';
import { unitScale, type Axis } from './axis';

export interface Series {
  /** An unnamed series is left out of the legend. */
  name?: string;
  kind: 'line' | 'dots' | 'bars' | 'band';
  pen: Pen;
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  /** A band's other edge. */
  yLow?: ArrayLike<number>;
}

/** Past this, dots go on a canvas, since each would be a React component. */
const MOST_SVG_DOTS = 20;

export const isCloud = ({ kind, x }: Series): boolean =>
  kind === 'dots' && x.length > MOST_SVG_DOTS;

/**
 * Fixed, so that the canvas, the chart and the overlay agree on where a value lies. Labels are
 * larger in a wide window, and the left margin holds both a number and the axis's name.
 */
export const MARGIN = {
  top: 10,
  right: 16,
  bottom: 42,
  left: globalThis.innerWidth > 1_500 ? 76 : 64,
};

/** The plotting area in pixels, and conversions to and from it. */
export interface Area {
  width: number;
  height: number;
  x(value: number): number;
  y(value: number): number;
  valueAt(pixelX: number, pixelY: number): [x: number, y: number];
}

export function areaOf(x: Axis, y: Axis, width: number, height: number): Area {
  const [across, up] = [unitScale(x), unitScale(y)];
  return {
    width,
    height,
    x: (value) => width * across.toUnit(value),
    y: (value) => height * (1 - up.toUnit(value)),
    valueAt: (left, top) => [across.fromUnit(left / width), up.fromUnit(1 - top / height)],
  };
}
