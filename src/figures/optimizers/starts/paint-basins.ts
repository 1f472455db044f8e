import { GRID } from '../../../core/optimize/many-starts';
import type { Basins, Survey } from '../../../state/optimizers/starts';
import { pen } from '../../../ui/pens';
import type { Painter } from '../../../ui/plot/CanvasLayer';

const COLOURED_MINIMA = 6;
const COST_SHADES = 9;

const minimumColour = (minimum: number): string =>
  `color-mix(in srgb, ${pen(Math.min(COLOURED_MINIMA, minimum)).color} 45%, var(--paper))`;
const costColour = (share: number): string =>
  `color-mix(in srgb, var(--accent) ${8 + 72 * share}%, var(--paper))`;

/** A cell for each start, placed by the survey's own window. One whose run failed is bare, with a dot. */
export const paintBasins =
  (
    { endings, minima }: Basins,
    { window, costs: [least, most] }: Survey,
    colouring: 'minimum' | 'cost',
  ): Painter =>
  (context, area, color) => {
    const shades = Array.from({ length: COST_SHADES }, (_, i) =>
      color(colouring === 'cost' ? costColour(i / (COST_SHADES - 1)) : minimumColour(i)),
    );
    const [paper, ink] = ['var(--paper)', 'var(--ink)'].map(color);
    const [[west, east], [south, north]] = [window[0].map(area.x), window[1].map(area.y)];
    const [across, up] = [(east - west) / GRID, (south - north) / GRID];
    endings.forEach(({ evaluations }, cell) => {
      const [left, top] = [
        west + (cell % GRID) * across,
        south - (Math.floor(cell / GRID) + 1) * up,
      ];
      const shade =
        colouring === 'cost'
          ? Math.floor((COST_SHADES * Math.log(evaluations / least)) / Math.log(most / least) || 0)
          : minima[cell];
      context.fillStyle = minima[cell] < 0 ? paper : shades[Math.min(COST_SHADES - 1, shade)];
      context.fillRect(Math.floor(left), Math.floor(top), Math.ceil(across) + 1, Math.ceil(up));
      if (minima[cell] >= 0) return;
      context.fillStyle = ink;
      context.fillRect(left + across / 2 - 0.7, top + up / 2 - 0.7, 1.4, 1.4);
    });
  };
