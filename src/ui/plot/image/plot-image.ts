import { resolveColor } from '../CanvasLayer';
import type { Series } from '../series';

const SCALE = 2;
const PADDING = 16;
const TITLE_HEIGHT = 28;
const LEGEND_LINE = 22;
const SETTINGS_LINE = 18;
const SWATCH = 24;
const PAINT = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-dasharray',
  'stroke-opacity',
  'opacity',
  'font-family',
  'font-size',
  'font-weight',
  'paint-order',
];

/** An SVG shown as an image sees no style sheet, so each element takes its paint along. */
async function asImage(svg: SVGSVGElement): Promise<HTMLImageElement> {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const copies = copy.querySelectorAll('*');
  copy.removeAttribute('style');
  svg.querySelectorAll('*').forEach((element, i) => {
    const style = getComputedStyle(element);
    copies[i].removeAttribute('style');
    for (const property of PAINT)
      copies[i].setAttribute(property, style.getPropertyValue(property));
  });
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(copy))}`;
  await image.decode();
  return image;
}

/** Where each entry starts, wrapping at `width`. */
function layOutLegend(
  context: CanvasRenderingContext2D,
  legend: Series[],
  width: number,
): [number, number][] {
  let [x, y] = [0, LEGEND_LINE / 2];
  return legend.map(({ name = '' }) => {
    const length = SWATCH + context.measureText(name).width + 22;
    if (x > 0 && x + length > width) [x, y] = [0, y + LEGEND_LINE];
    x += length;
    return [x - length, y];
  });
}

/** Breaks between phrases, and inside one only if it is longer than a line. */
function wrap(context: CanvasRenderingContext2D, phrases: string[], width: number): string[] {
  const fits = (text: string): boolean => context.measureText(text).width <= width;
  const pieces = phrases
    .map((phrase, i) => (i < phrases.length - 1 ? `${phrase} · ` : phrase))
    .flatMap((phrase) => (fits(phrase) ? [phrase] : phrase.split(/(?<= )/)))
    .flatMap((word) => (fits(word) ? [word] : [...word]));
  const lines: string[] = [];
  for (const piece of pieces) {
    if (lines.length > 0 && fits(lines.at(-1) + piece)) lines[lines.length - 1] += piece;
    else lines.push(piece);
  }
  return lines;
}

/** The plot as a PNG, with its title, axes, legend and the settings that made it. */
export async function plotImage(
  layers: HTMLElement,
  title: string,
  legend: Series[],
  settings: string[],
): Promise<Blob> {
  const box = layers.getBoundingClientRect();
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  const { fontFamily } = getComputedStyle(layers);
  const color = (css: string): string => resolveColor(layers, css);
  context.font = `13px ${fontFamily}`;
  const places = layOutLegend(context, legend, box.width);
  const lines = wrap(context, settings, box.width);
  const legendHeight = places.length > 0 ? places[places.length - 1][1] + LEGEND_LINE / 2 : 0;
  const footHeight = legendHeight + lines.length * SETTINGS_LINE;
  canvas.width = SCALE * (box.width + 2 * PADDING);
  canvas.height = SCALE * (TITLE_HEIGHT + box.height + footHeight + 2.5 * PADDING);
  context.fillStyle = color('var(--paper)');
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.setTransform(SCALE, 0, 0, SCALE, SCALE * PADDING, SCALE * (PADDING + TITLE_HEIGHT));

  for (const layer of layers.querySelectorAll<HTMLCanvasElement | SVGSVGElement>('canvas, svg')) {
    const { left, top, width, height } = layer.getBoundingClientRect();
    const origin = layers.getBoundingClientRect();
    const image = layer instanceof HTMLCanvasElement ? layer : await asImage(layer);
    context.drawImage(image, left - origin.left, top - origin.top, width, height);
  }

  context.fillStyle = color('var(--ink)');
  context.textBaseline = 'middle';
  context.font = `13px ${fontFamily}`;
  for (const label of layers.querySelectorAll('[data-pictured]')) {
    const [{ left, top, height }, origin] = [label, layers].map((one) =>
      one.getBoundingClientRect(),
    );
    context.fillText(label.textContent ?? '', left - origin.left, top + height / 2 - origin.top);
  }
  context.font = `600 15px ${fontFamily}`;
  context.fillText(title, 0, -TITLE_HEIGHT / 2, box.width);
  context.font = `13px ${fontFamily}`;
  context.translate(0, box.height + 4);
  legend.forEach(({ name = '', kind, pen }, i) => {
    const [x, y] = places[i];
    context.strokeStyle = color(pen.color);
    context.lineWidth = kind === 'line' ? 2.5 : 10;
    context.setLineDash(kind === 'line' && pen.dash ? pen.dash.split(' ').map(Number) : []);
    context.stroke(new Path2D(`M${x + SWATCH} ${y}h${kind === 'line' ? -SWATCH : -10}`));
    context.fillText(name, x + SWATCH + 6, y);
  });
  lines.forEach((line, i) => context.fillText(line, 0, legendHeight + (i + 0.75) * SETTINGS_LINE));
  return new Promise((resolve) => canvas.toBlob((blob) => resolve(blob as Blob)));
}
