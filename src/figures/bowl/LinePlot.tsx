import { useMemo, type ReactNode } from 'react';
import { range } from '../../core/arrays';
import type { MapPoint } from '../../core/optimize/problem';
import type { Fit } from '../../core/model/validation/fit';
import { INK, pen } from '../../ui/pens';
import { Plot } from '../../ui/plot/Plot';
import type { Area, Series } from '../../ui/plot/series';
import { DragSurface } from './DragSurface';
import { keptOnMap, weightAt, type Line } from './line';

const HEIGHTS = [52, 81] as const;
const WEIGHTS = [40, 290] as const;
/** How far each handle is from the mean height, in inches. */
const REACH = 8;
const PEOPLE_DRAWN = 60;

interface Props {
  fit: Fit;
  line: Line;
  /** Drawn dashed, to compare with. */
  reference?: Line;
  onChange?(line: Line): void;
}

/** Some of the people, a line, and how far it misses each of them. */
export function LinePlot({ fit, line, reference, onChange }: Props): ReactNode {
  const mean = fit.scaling.means[1];
  const series = useMemo((): Series[] => {
    const { predictors, response } = fit.sample;
    const rows = range(PEOPLE_DRAWN).map((i) => Math.floor((i * response.length) / PEOPLE_DRAWN));
    const [x, y] = [predictors[0].values, response].map((all) => rows.map((row) => all[row]));
    return [{ kind: 'dots', pen: pen(0), x, y }];
  }, [fit]);

  /** Turns the line about the handle that is further from where the drag began. */
  function turn([, weight]: MapPoint, [from]: MapPoint): void {
    const reach = from < mean ? -REACH : REACH;
    const pivot = weightAt(line, mean, mean - reach);
    const [slope] = keptOnMap([(weight - pivot) / (2 * reach), 0]);
    onChange?.(keptOnMap([slope, pivot + slope * reach]));
  }

  function marks(area: Area): ReactNode {
    const yOn = (one: Line, height: number): number => area.y(weightAt(one, mean, height));
    const ends = (one: Line): object => ({
      x2: area.width,
      y1: yOn(one, HEIGHTS[0]),
      y2: yOn(one, HEIGHTS[1]),
    });
    const [{ x, y }] = series;
    const misses = Array.from(
      x,
      (height, i) => `M${area.x(height)},${area.y(y[i])}V${yOn(line, height)}`,
    );
    return (
      <g className="bowl-marks">
        <path className="misses" d={misses.join('')} />
        {reference && <line {...ends(reference)} stroke={INK.color} strokeDasharray={INK.dash} />}
        <line className="chosen" {...ends(line)} />
        {onChange && (
          <>
            {[mean - REACH, mean + REACH].map((at) => (
              <circle key={at} className="handle" cx={area.x(at)} cy={yOn(line, at)} r={8} />
            ))}
            <DragSurface area={area} onDrag={turn} />
          </>
        )}
      </g>
    );
  }

  return (
    <Plot
      title="The line"
      size="medium"
      x={{ label: 'Height (inches)', domain: HEIGHTS }}
      y={{ label: 'Weight (pounds)', domain: WEIGHTS }}
      series={series}
      overlay={marks}
    />
  );
}
