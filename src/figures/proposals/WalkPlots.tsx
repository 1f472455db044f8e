import type { ReactNode } from 'react';
import { range } from '../../core/arrays';
import { histogram, type Move } from '../../core/decode/sampler/plane/random-walk';
import { HILLS, marginalDensity } from '../../core/decode/sampler/plane/two-hills';
import { formatNumber } from '../../ui/format';
import { INK, pen } from '../../ui/pens';
import type { Axis } from '../../ui/plot/axis';
import type { Painter } from '../../ui/plot/CanvasLayer';
import { Plot } from '../../ui/plot/Plot';
import type { Series } from '../../ui/plot/series';

const [EDGE, BINS, MOVES_DRAWN] = [6, 30, 200];
const BIN_WIDTH = (2 * EDGE) / BINS;
const X: Axis = { label: 'x', domain: [-EDGE, EDGE] };
const [ACCEPTED, REJECTED] = [pen(0), pen(1)];

/** For the legend alone, as the marks themselves are painted. */
const MOVE_KINDS: Series[] = [
  { name: 'Accepted', kind: 'line', pen: ACCEPTED, x: [], y: [] },
  { name: 'Rejected', kind: 'dots', pen: REJECTED, x: [], y: [] },
];

const GRID = range(121).map((i) => EDGE * (i / 60 - 1));
const DENSITIES: Series[] = [
  { name: 'Visits', kind: 'dots', pen: ACCEPTED, x: [], y: [] },
  { name: 'Truth', kind: 'line', pen: INK, x: GRID, y: GRID.map((x) => marginalDensity(x)) },
];

const paintHills: Painter = (context, area, color) => {
  context.fillStyle = color('var(--muted)');
  context.globalAlpha = 0.07;
  for (const { x, y, sd } of HILLS) {
    for (const radius of [0.5, 1, 1.5, 2, 2.5].map((spread) => spread * sd)) {
      const [across, up] = [area.x(radius) - area.x(0), area.y(0) - area.y(radius)];
      context.beginPath();
      context.ellipse(area.x(x), area.y(y), across, Math.abs(up), 0, 0, 2 * Math.PI);
      context.fill();
    }
  }
};

const paintMoves =
  (moves: Move[]): Painter =>
  (context, area, color) => {
    const acceptedLast = moves.toSorted((a, b) => Number(a.accepted) - Number(b.accepted));
    for (const { from, proposed, accepted } of acceptedLast) {
      const [x, y] = [area.x(proposed[0]), area.y(proposed[1])];
      context.strokeStyle = context.fillStyle = color((accepted ? ACCEPTED : REJECTED).color);
      context.lineWidth = accepted ? 1.5 : 1;
      context.globalAlpha = accepted ? 0.9 : 0.14;
      context.beginPath();
      context.moveTo(area.x(from[0]), area.y(from[1]));
      context.lineTo(x, y);
      context.stroke();
      context.globalAlpha = 0.8;
      if (!accepted) context.fillRect(x - 1.5, y - 1.5, 3, 3);
    }
  };

const paintBars =
  (heights: number[]): Painter =>
  (context, area, color) => {
    const width = area.width / BINS;
    context.fillStyle = color(ACCEPTED.color);
    context.globalAlpha = 0.6;
    heights.forEach((height, bin) =>
      context.fillRect(bin * width, area.y(height), width - 1, area.y(0) - area.y(height)),
    );
  };

/** How a chain on the two hills set out, and where it spent its time. The bars are a density, as the target is, over the steps that are `shown`. */
export function WalkPlots({ moves, shown }: { moves: Move[]; shown: number }): ReactNode {
  const heights = histogram(moves.slice(0, shown), -EDGE, BIN_WIDTH, BINS);
  return (
    <>
      <Plot
        title={`The first ${MOVES_DRAWN} proposals`}
        size="medium"
        x={X}
        y={{ label: 'y', domain: [-4, 4] }}
        series={MOVE_KINDS}
        ground={paintHills}
        backdrop={paintMoves(moves.slice(0, Math.min(shown, MOVES_DRAWN)))}
      />
      <Plot
        title={`Visits in ${formatNumber(shown)} steps`}
        size="medium"
        x={X}
        y={{ label: 'Share per unit of x', domain: [0, 0.6] }}
        series={DENSITIES}
        backdrop={paintBars(heights)}
      />
    </>
  );
}
