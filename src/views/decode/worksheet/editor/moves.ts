import { maxBy } from '../../../../core/arrays';

/** The box in the next line up (−1) or down (1) that is nearest to straight above or below. */
function inNextLine<Box extends Element>(boxes: Box[], from: Box, way: number): Box | undefined {
  const { left, top, height } = from.getBoundingClientRect();
  const beyond = boxes
    .map((box) => ({ box, rect: box.getBoundingClientRect() }))
    .filter(({ rect }) => way * (rect.top - top) > height / 2);
  if (beyond.length === 0) return undefined;
  const line = maxBy(beyond, ({ rect }) => -way * rect.top).rect.top;
  const inLine = beyond.filter(({ rect }) => Math.abs(rect.top - line) < height / 2);
  return maxBy(inLine, ({ rect }) => -Math.abs(rect.left - left)).box;
}

type Move = (boxes: HTMLInputElement[], from: HTMLInputElement) => HTMLInputElement | undefined;

/** Where each key leads. Nothing at an edge. */
export const MOVES: Record<string, Move> = {
  ArrowLeft: (boxes, from) => boxes[boxes.indexOf(from) - 1],
  ArrowRight: (boxes, from) => boxes[boxes.indexOf(from) + 1],
  ArrowUp: (boxes, from) => inNextLine(boxes, from, -1),
  ArrowDown: (boxes, from) => inNextLine(boxes, from, 1),
  Home: (boxes) => boxes[0],
  End: (boxes) => boxes.at(-1),
};
