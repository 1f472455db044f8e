import { extent, type Extent } from '../../../core/arrays';
import type { Visit } from '../../../core/decode/sampler/chain';
import { RULES } from '../../../core/decode/sampler/rules';
import type { ChainState, RaceSoFar } from '../../../state/decode/race/race-so-far';
import type { Pen } from '../../../ui/pens';
import type { Series } from '../../../ui/plot/series';
import { rulePen } from '../race/rule-pen';

export interface Level {
  name: string;
  pen: Pen;
  score: number;
}

export interface TraceDrawing {
  series: Series[];
  /** The scores' part of the axis, and below it the temperature's. */
  scores: Extent;
  strip: Extent;
  hottest: number;
  /** Each chain's temperature where the plot ends, which may be before the run does. */
  ends: number[];
}

const FIRST_WIDTH = 50;
const AXIS_GROWTH = 1.5;
/** The axis soon spans this share of a cooling. */
const FIRST_SHARE = 0.1;
/** How far the axis runs on past the deciding step, to show that the chains stay there. */
const AFTERMATH = 1.2;
const SAME_SCORE = 1e-6;
const COLUMNS = 160;
/** As shares of the scores' height. */
const STRIP = { height: 0.2, gap: 0.06 };

/** The axis grows in stages that end at the last step. Ticks that stand still cost no redrawing. */
export function wholeRunEnd(step: number, steps: number): number {
  const stagesLeft = Math.log(steps / Math.max(FIRST_WIDTH, step)) / Math.log(AXIS_GROWTH);
  return Math.max(step, steps / AXIS_GROWTH ** Math.max(0, Math.floor(stagesLeft)));
}

/**
 * Grows with the search. Once each chain has settled or reached `goal`, a score, the axis ends
 * a little after the last of them found its reading.
 */
export function searchEnd(
  { chains, coolingSteps, step }: RaceSoFar,
  steps: number,
  goal = Infinity,
): number {
  const isSearching = chains.some(
    ({ phase, best }) => phase !== 'settled' && best.score < goal - SAME_SCORE,
  );
  if (isSearching && step < steps) {
    // The first few steps may be taken one at a time. A playing race would be past them in a blink.
    const least = step > FIRST_WIDTH ? Math.min(steps, FIRST_SHARE * coolingSteps) : 0;
    return wholeRunEnd(Math.max(step, least), steps);
  }
  const end = Math.max(FIRST_WIDTH, AFTERMATH * Math.max(...chains.map(({ best }) => best.step)));
  const unit = 10 ** Math.floor(Math.log10(end) - 1);
  return Math.min(steps, unit * Math.ceil(end / unit));
}

/** The lowest and highest visit in each column of the plot. */
function thinned({ trace, current }: ChainState, lastStep: number): Visit[] {
  const columns = new Map<number, [low: Visit, high: Visit]>();
  for (const visit of trace) {
    const column = Math.floor((COLUMNS * visit.step) / lastStep);
    const [low, high] = columns.get(column) ?? [visit, visit];
    columns.set(column, [
      visit.score < low.score ? visit : low,
      visit.score > high.score ? visit : high,
    ]);
    if (visit.step >= lastStep) break;
  }
  const visits = new Set([...columns.values()].flat());
  if (current.step <= lastStep) visits.add(current);
  return [...visits].sort((a, b) => a.step - b.step);
}

/** Widened to round figures, so that the axis does not creep with each new record. */
function rounded([low, high]: Extent): Extent {
  const unit = 10 ** Math.floor(Math.log10(Math.max(10, high - low))) / 4;
  return [unit * Math.floor(low / unit), unit * (Math.floor(high / unit + 0.3) + 1)];
}

export function drawTraces({ chains }: RaceSoFar, levels: Level[], lastStep: number): TraceDrawing {
  const traces = chains.map((chain) => thinned(chain, lastStep));
  const all = traces.flat();
  const scores = rounded(extent([...all, ...levels].map(({ score }) => score)));
  const height = scores[1] - scores[0];
  const top = scores[0] - STRIP.gap * height;
  const floor = top - STRIP.height * height;
  const [, hottest] = extent(all.map(({ temperature }) => temperature));
  const series = traces.flatMap((visits, i): Series[] => {
    const { rule } = chains[i];
    const x = visits.map(({ step }) => step);
    const heat = visits.map(({ temperature }) => floor + ((top - floor) * temperature) / hottest);
    return [
      { kind: 'band', pen: rulePen(rule), x, y: heat, yLow: x.map(() => floor) },
      {
        name: RULES[rule].name,
        kind: 'line',
        pen: rulePen(rule),
        x,
        y: visits.map(({ score }) => score),
      },
    ];
  });
  for (const { name, pen, score } of levels) {
    series.push({ name, kind: 'line', pen, x: [0, lastStep], y: [score, score] });
  }
  return {
    series,
    scores,
    strip: [floor, top],
    hottest,
    ends: traces.flatMap((visits) => visits.at(-1)?.temperature ?? []),
  };
}
