import { memo, useMemo, type ReactNode } from 'react';
import { Area, Bar, CartesianGrid, ComposedChart, Line, Scatter, XAxis, YAxis } from 'recharts';
import simplify from 'simplify-js';
import { unitScale, type Axis, type UnitScale } from './axis';
import { shortened } from './label-size';
import { MARGIN, type Series } from './series';

interface Props {
  width: number;
  height: number;
  x: Axis;
  y: Axis;
  series: Series[];
  hasGrid: boolean;
}

const UNIT = [0, 1];
const CHART_MARGIN = { top: MARGIN.top, right: MARGIN.right, bottom: 0, left: 0 };
const PIXELS_PER_TICK = { x: 80, y: 48 };
/** A plot narrower than this has no room for four numbers along it. */
const NARROW = 260;
/** Points that bend a line by less than this share of the plot, a third of a pixel, are left out. */
const UNSEEN = 3e-4;

/** The points that either of a band's edges needs. */
function simplifiedBand<Point extends { x: number; band?: number[] }>(points: Point[]): Point[] {
  const edges = [0, 1].map((edge) => points.map(({ x, band = [] }) => ({ x, y: band[edge] })));
  const kept = new Set(edges.flatMap((edge) => simplify(edge, UNSEEN, true)));
  return points.filter((_, at) => edges.some((edge) => kept.has(edge[at])));
}

const Axes = memo(function Axes({
  width,
  height,
  x,
  y,
  hasGrid,
}: Omit<Props, 'series'>): ReactNode {
  const xTicks = unitScale(x).ticks(
    Math.max(width < NARROW ? 2.5 : 4, Math.round((width - MARGIN.left) / PIXELS_PER_TICK.x)),
  );
  const yTicks = unitScale(y).ticks(
    Math.max(3, Math.round((height - MARGIN.bottom) / PIXELS_PER_TICK.y)),
  );
  const common = {
    type: 'number',
    domain: UNIT,
    allowDataOverflow: true,
    interval: 0,
    tickSize: 4,
  } as const;
  return (
    <>
      {hasGrid && <CartesianGrid vertical={false} syncWithTicks />}
      <XAxis
        {...common}
        dataKey="x"
        height={MARGIN.bottom}
        ticks={[...xTicks.keys()]}
        tickFormatter={(unit: number) => xTicks.get(unit) ?? ''}
        label={{
          value: shortened(x.label, width - MARGIN.left),
          position: 'insideBottom',
          offset: 4,
        }}
      />
      <YAxis
        {...common}
        width={MARGIN.left}
        axisLine={false}
        tickLine={false}
        ticks={[...yTicks.keys()]}
        tickFormatter={(unit: number) => (y.isUnlabelled ? '' : (yTicks.get(unit) ?? ''))}
        label={{
          value: y.isUnlabelled ? '' : shortened(y.label, height - 30),
          angle: -90,
          position: 'insideLeft',
          offset: 8,
          textAnchor: 'middle',
        }}
      />
    </>
  );
});

const Mark = memo(function Mark({
  series,
  x,
  y,
}: {
  series: Series;
  x: UnitScale;
  y: UnitScale;
}): ReactNode {
  const { kind, pen, yLow } = series;
  const points = Array.from(series.x, (value, i) => ({
    x: x.toUnit(value),
    y: y.toUnit(series.y[i]),
    band: yLow && [y.toUnit(yLow[i]), y.toUnit(series.y[i])],
  })).filter((point) => !Number.isNaN(point.x) && !Number.isNaN(point.y));
  const common = { data: points, dataKey: 'y', isAnimationActive: false } as const;
  if (kind === 'dots') return <Scatter {...common} fill={pen.color} />;
  if (kind === 'band')
    return (
      <Area
        {...common}
        data={simplifiedBand(points)}
        dataKey="band"
        fill={pen.color}
        fillOpacity={0.16}
        stroke="none"
        activeDot={false}
      />
    );
  return (
    <Line
      {...common}
      data={simplify(points, UNSEEN, true)}
      stroke={pen.color}
      strokeDasharray={pen.dash}
      strokeWidth={2}
      strokeLinejoin="round"
      dot={false}
      activeDot={false}
    />
  );
});

export const Chart = memo(function Chart({ series, ...frame }: Props): ReactNode {
  const x = useMemo(() => unitScale(frame.x), [frame.x]);
  const y = useMemo(() => unitScale(frame.y), [frame.y]);
  const bars = series.filter(({ kind }) => kind === 'bars');
  // Bars stand side by side, so they share the chart's own rows.
  const rows =
    bars[0] &&
    Array.from(bars[0].x, (at, i) => ({
      x: x.toUnit(at),
      ...bars.map((bar) => y.toUnit(bar.y[i])),
    }));
  const barSize =
    rows && (0.7 * (frame.width - MARGIN.left - MARGIN.right)) / rows.length / bars.length;
  return (
    <ComposedChart
      width={frame.width}
      height={frame.height}
      data={rows}
      margin={CHART_MARGIN}
      barGap={0}
      accessibilityLayer={false}
    >
      <Axes {...frame} />
      {bars.map(({ pen }, i) => (
        <Bar
          key={i}
          dataKey={String(i)}
          fill={pen.color}
          barSize={barSize}
          isAnimationActive={false}
        />
      ))}
      {series.map((one, i) => one.kind !== 'bars' && <Mark key={i} series={one} x={x} y={y} />)}
    </ComposedChart>
  );
});
