import { useMemo } from 'react';
import type { ContourMap } from '../../../core/optimize/contours';
import type { MethodId } from '../../../core/optimize/methods';
import type { Painter } from '../../../ui/plot/CanvasLayer';
import { useRuns, useStarts } from '../context';
import { paintBasins } from '../starts/paint-basins';

/** The latest drawing of each ground, which every map of that size copies. */
const drawings = new WeakMap<ContourMap, { look: string; canvas: HTMLCanvasElement }>();

function draw(
  { levels }: ContourMap,
  width: number,
  height: number,
  [lowland, highland, line]: string[],
): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.fillStyle = lowland;
  context.fillRect(0, 0, width, height);
  context.strokeStyle = line;
  for (const [level, rings] of levels.entries()) {
    context.fillStyle = `color-mix(in srgb, ${highland} ${(100 * (level + 1)) / levels.length}%, ${lowland})`;
    context.beginPath();
    for (const ring of rings) {
      for (let i = 0; i < ring.length; i += 2)
        context[i === 0 ? 'moveTo' : 'lineTo'](ring[i] * width, (1 - ring[i + 1]) * height);
    }
    context.fill('evenodd');
    context.stroke();
  }
  return canvas;
}

/**
 * Placed by its own window, so that during a pan it slides along until the next arrives.
 * `margin` is how many times wider than the map the contours reach.
 */
export const paintContours =
  (contours: ContourMap | undefined, margin: number = 1): Painter =>
  (context, area, color) => {
    if (!contours) return;
    const [width, height] = [context.canvas.width, context.canvas.height].map((side) =>
      Math.round(margin * side),
    );
    if (width === 0 || height === 0) return;
    const colors = ['var(--lowland)', 'var(--highland)', 'var(--contour)'].map(color);
    const look = [width, height, ...colors].join();
    let drawn = drawings.get(contours);
    if (drawn?.look !== look) drawn = { look, canvas: draw(contours, width, height, colors) };
    drawings.set(contours, drawn);
    const [[left, right], [bottom, top]] = [
      contours.window[0].map(area.x),
      contours.window[1].map(area.y),
    ];
    context.drawImage(drawn.canvas, left, top, right - left, bottom - top);
  };

/** The contours, under the method's many starts if it has any. */
export function useGround(method: MethodId | undefined): Painter {
  const contours = useRuns((state) => state.contours);
  const survey = useStarts((state) => state.survey);
  const colouring = useStarts((state) => state.colouring);
  return useMemo((): Painter => {
    const basins = survey?.methods.find((candidate) => candidate.method === method);
    return (...canvas) => {
      paintContours(contours)(...canvas);
      if (survey && basins) paintBasins(basins, survey, colouring)(...canvas);
    };
  }, [contours, survey, colouring, method]);
}
