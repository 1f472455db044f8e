import { Swatch } from '../../ui/Swatch';
import { useMemo, type ReactNode } from 'react';
import { extent } from '../../core/arrays';
import { isFixed } from '../../core/model/curve/problem';
import { print } from '../../core/optimize/formula/tree';
import type { CsvRows } from '../../core/text/csv';
import type { Vector } from '../../core/vectors';
import { frameAt } from '../../state/optimizers/timeline';
import { formatNumber } from '../../ui/format';
import { INK, MUTED } from '../../ui/pens';
import { padded, type Axis } from '../../ui/plot/axis';
import { paintFaintLines } from '../../ui/plot/CanvasLayer';
import { Layers } from '../../ui/plot/Layers';
import { Plot } from '../../ui/plot/Plot';
import type { Area, Series } from '../../ui/plot/series';
import { DragOverlay } from '../../ui/plot/DragOverlay';
import type { CurveResult } from '../../worker/jobs/curve';
import { useRuns, useTimeline } from '../optimizers/context';
import { methodPen } from '../optimizers/method-pen';
import { Timeline } from '../optimizers/timeline/Timeline';
import './curve.css';
import { drawingOf, type Drawing } from './drawing';

const POINTS = { color: 'var(--ink)' };
/** Positive values that span more than this ratio, and crowd at the low end, get a logarithmic axis. */
const WIDE_RATIO = 300;

function axisOf({ problem }: CurveResult, { isCurve, across, domain }: Drawing): Axis {
  if (!isCurve) return { label: `Fitted ${print(problem.equation.left)}`, domain };
  const [{ column: label, kind }] = problem.sources;
  const [low, high] = extent(across);
  const isWide =
    low > 0 &&
    high > WIDE_RATIO * low &&
    2 * across.filter((x) => x < high / 10).length > across.length;
  return isWide
    ? { label, scale: 'log', domain: [low / 1.2, high * 1.2] }
    : { label, domain, isDate: kind === 'date' };
}

/** Where each method has got to. One that has reached the best fit lies under it, and is left out. */
function MethodCurves({
  area,
  result,
  drawing,
}: {
  area: Area;
  result: CurveResult;
  drawing: Drawing;
}): ReactNode {
  const tracks = useRuns((state) => (state.isStale ? undefined : state.tracks));
  const iteration = useTimeline((timeline) => timeline.iteration);
  const { problem, fit } = result;
  const series = (tracks ?? []).flatMap((track): Series[] => {
    const frame = frameAt(track, iteration);
    const hasArrived = frame === track.frames.at(-1) && frame && frame.distance < 1e-3;
    if (!frame || hasArrived) return [];
    const free = [...frame.x];
    const values = drawing.at(
      fit.values.map((value, j) => (isFixed(problem.bounds[j]) ? value : (free.shift() ?? value))),
    );
    const pen = methodPen(track.method);
    return [
      drawing.isCurve
        ? { kind: 'line', pen, x: drawing.grid, y: values }
        : { kind: 'dots', pen, x: values.subarray(0, 60), y: problem.response },
    ];
  });
  return <DragOverlay area={area} series={series} />;
}

function csvOf({ problem }: CurveResult, { residuals }: Drawing): CsvRows {
  const { equation, columns, response, lines } = problem;
  return [
    ['line', ...columns.keys(), print(equation.left), 'fitted', 'residual'],
    ...Array.from(response, (y, i) => [
      lines[i],
      ...[...columns.values()].map((column) => column[i]),
      y,
      y - residuals[i],
      residuals[i],
    ]),
  ];
}

function captionOf({ rows, problem }: CurveResult, { isCurve, band }: Drawing): string {
  const shown = problem.response.length;
  return [
    isCurve ? 'The solid curve is the best fit' : 'Points on the line are fitted exactly',
    band ? ', with a band of two standard errors. ' : '. ',
    shown < rows
      ? ` ${formatNumber(shown)} of ${formatNumber(rows)} rows are drawn, saved and raced on.`
      : '',
  ].join('');
}

/** The points and the best curve, with the residuals below. `samples` are drawn as faint curves. */
export function CurveFigure({
  result,
  samples,
}: {
  result: CurveResult;
  samples?: Vector[];
}): ReactNode {
  const tracks = useRuns((state) => state.tracks);
  const { drawing, x, y, series, below, reach } = useMemo(() => {
    const made = drawingOf(result);
    const { isCurve, across, grid, band, residuals } = made;
    const { response, equation } = result.problem;
    const axis = axisOf(result, made);
    const fitted: Series[] = [
      ...(band ? [{ kind: 'band', pen: POINTS, x: grid, y: band[1], yLow: band[0] } as const] : []),
      {
        kind: 'line',
        pen: isCurve ? POINTS : INK,
        x: grid,
        y: isCurve ? made.at(result.fit.values) : grid,
      },
    ];
    const dots = { kind: 'dots', pen: { color: 'var(--accent)' }, x: across } as const;
    return {
      drawing: made,
      x: axis,
      y: { label: print(equation.left), domain: padded(extent(response), 0.1) },
      series: [...fitted, { ...dots, y: response }],
      below: [
        { kind: 'line', pen: MUTED, x: axis.domain, y: [0, 0] } as const,
        { ...dots, y: residuals },
      ],
      reach: 1.15 * Math.max(...extent(residuals).map(Math.abs)) || 1,
    };
  }, [result]);
  const backdrop = useMemo(
    () =>
      samples && drawing.isCurve
        ? paintFaintLines(drawing.grid, samples.map(drawing.at), MUTED.color)
        : undefined,
    [samples, drawing],
  );
  return (
    <div className="stack curve-figure" data-testid="main-figure">
      <Plot
        title="The fit"
        size="large"
        x={x}
        y={y}
        series={series}
        backdrop={backdrop}
        overlay={(area) => <MethodCurves area={area} result={result} drawing={drawing} />}
        controls={<Timeline tracks={tracks} />}
        csv={() => csvOf(result, drawing)}
      />
      <figure className="plot residuals">
        <Layers
          size="small"
          x={{ ...x, label: '' }}
          y={{ label: 'Residual', domain: [-reach, reach] }}
          series={below}
        />
        <figcaption>
          <ul className="legend">
            {tracks.map(({ method, name }) => (
              <li key={method}>
                <Swatch pen={methodPen(method)} />
                {name}
              </li>
            ))}
          </ul>
          {captionOf(result, drawing)}
        </figcaption>
      </figure>
    </div>
  );
}
