import { lossOf } from '../../../core/model/fit/losses';
import { howHeldOut } from '../../../core/model/validation/split-names';
import { useMemo, type ReactNode } from 'react';
import { extent } from '../../../core/arrays';
import { errorAt } from '../../../core/model/validation/held-out';
import { pen } from '../../../ui/pens';
import { padded, type Axis } from '../../../ui/plot/axis';
import { Plot } from '../../../ui/plot/Plot';
import type { Area, Series } from '../../../ui/plot/series';
import { lambdaAxis } from '../../shared/lambda-range';
import { Cursor } from './Cursor';
import { pathCsv } from '../effects';
import type { CurrentFit } from '../current-fit';

const [HELD_OUT, TRAINING] = [pen(0), pen(2)];
/** The training error can fall to zero, which a logarithmic axis draws at this share of the least error. */
const FLOOR = 0.01;

export function ErrorPlot({ fit, lambda, solution }: CurrentFit): ReactNode {
  const { path, best, cautious } = fit;
  const errorName = lossOf(fit).error.name;
  const { series, y } = useMemo((): { series: Series[]; y: Axis } => {
    const x = path.map((point) => point.lambda);
    const [errors, training] = [
      path.map(({ error }) => error),
      path.map((point) => point.training),
    ];
    const edge = (side: number): number[] =>
      path.map(({ error, spread = 0 }) => error + side * spread);
    const top = extent([...edge(1), ...training].filter(Number.isFinite))[1];
    const bottom = Math.max(extent(training)[0], FLOOR * path[best].error);
    const isWide = bottom > 0 && top > 10 * bottom;
    return {
      series: [
        ...(path[best].spread
          ? [
              {
                kind: 'band',
                pen: HELD_OUT,
                x,
                y: edge(1),
                yLow: edge(-1).map((low) => Math.max(low, bottom)),
              } as const,
            ]
          : []),
        { name: 'Unseen rows', kind: 'line', pen: HELD_OUT, x, y: errors },
        { name: 'Training', kind: 'line', pen: TRAINING, x, y: training },
      ],
      y: {
        label: errorName,
        ...(isWide
          ? { scale: 'log', domain: [bottom / 1.5, top * 1.3] }
          : { domain: padded([bottom, top], 0.1) }),
      },
    };
  }, [path, best, errorName]);

  // Each name has a line of its own at the top, so the two never meet.
  const mark = (area: Area, index: number, name: string, line: number): ReactNode => {
    const [left, top] = [area.x(path[index].lambda), area.y(path[index].error)];
    const side = left > area.width - 70 || (index === best && left > 50) ? -1 : 1;
    return (
      <g transform={`translate(${left} 0)`}>
        <line y2={top} stroke={pen(1).color} strokeOpacity={0.5} />
        <circle cy={top} r={4.5} fill="none" stroke={pen(1).color} strokeWidth={2} />
        <text x={4 * side} y={`${1 + 1.3 * line}em`} textAnchor={side < 0 ? 'end' : 'start'}>
          {name}
        </text>
      </g>
    );
  };
  return (
    <Plot
      title="Error"
      size="small"
      x={lambdaAxis(fit)}
      y={y}
      series={series}
      overlay={(area) => (
        <>
          {mark(area, best, 'best', 0)}
          {cautious !== best && mark(area, cautious, 'one SE', 1)}
          <Cursor
            area={area}
            range={fit}
            lambda={lambda}
            dots={[
              { value: errorAt(fit, lambda), color: HELD_OUT.color },
              { value: solution.trainingError, color: TRAINING.color },
            ]}
          />
        </>
      )}
      csv={() => pathCsv(fit)}
      caption={`Unseen rows are left out ${howHeldOut(fit)}. The band is ± one SE.`}
    />
  );
}
