import type { ReactNode } from 'react';
import { range } from '../../core/arrays';
import { levelEllipse } from '../../core/optimize/level-ellipse';
import type { Plane } from '../../core/optimize/problem';
import { INK } from '../../ui/pens';
import { Plot } from '../../ui/plot/Plot';
import type { Area, Series } from '../../ui/plot/series';
import { DragSurface } from './DragSurface';
import { keptOnMap, LEVELS, SLOPES, type Line } from './line';

const NO_SERIES: Series[] = [];
/** They grow as squares, which spaces the rings evenly. */
const RISES = range(7).map((i) => 400_000 * (i + 1) ** 2);

interface Props {
  plane: Plane;
  bottom: Line;
  line: Line;
  /** Marked with a small ring, to compare with. */
  reference?: Line;
  onChange?(line: Line): void;
}

/** The objective of every line, seen from above, with one line marked as a point. */
export function BowlPlot({ plane, bottom, line, reference, onChange }: Props): ReactNode {
  function marks(area: Area): ReactNode {
    const pixel = ([slope, level]: Line): number[] => [area.x(slope), area.y(level)];
    const place = ([slope, level]: Line): object => ({ cx: area.x(slope), cy: area.y(level) });
    return (
      <g className="bowl-marks">
        {RISES.map((rise) => (
          <polygon
            key={rise}
            points={levelEllipse(plane.height, bottom, rise).map(pixel).join(' ')}
          />
        ))}
        <path d={`M${pixel(bottom)}m-4,0h8m-4,-4v8`} stroke={INK.color} />
        {reference && <circle {...place(reference)} r={4} fill="none" stroke={INK.color} />}
        <circle className={onChange ? 'handle' : 'chosen'} {...place(line)} r={onChange ? 8 : 4} />
        {onChange && <DragSurface area={area} onDrag={(at) => onChange(keptOnMap(at))} />}
      </g>
    );
  }
  return (
    <Plot
      title="The bowl, from above"
      size="medium"
      x={{ label: 'Slope (pounds per inch)', domain: SLOPES }}
      y={{ label: 'Level (pounds)', domain: LEVELS }}
      series={NO_SERIES}
      overlay={marks}
    />
  );
}
