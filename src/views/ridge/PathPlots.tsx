import { useMemo, type ReactNode } from 'react';
import { extent, maxBy, range } from '../../core/arrays';
import type { Fit } from '../../core/regression/fit';
import type { RidgeSolution } from '../../core/regression/ridge';
import type { CsvRows } from '../../core/csv';
import { formatNumber } from '../../ui/format';
import { pen } from '../../ui/pens';
import { padded, type Axis } from '../../ui/plot/axis';
import { Plot } from '../../ui/plot/Plot';
import type { Area, Series } from '../../ui/plot/series';

const MOST_PATHS = 12;

const lambdaAxis = ({ path }: Fit): Axis => ({
  label: 'λ',
  scale: 'log',
  domain: [path[1].lambda, path[path.length - 1].lambda],
});

const csvOf = ({ path, terms }: Fit): CsvRows => [
  ['lambda', 'leave_one_out_mse', 'intercept', ...terms],
  ...path.map(({ lambda, error, coefficients }) => [lambda, error, ...coefficients]),
];

function Marker({
  area,
  lambda,
  dots,
}: {
  area: Area;
  lambda: number;
  dots: { value: number; color: string }[];
}): ReactNode {
  const x = Math.min(area.width - 1, Math.max(1, area.x(lambda)));
  return (
    <>
      <line x1={x} x2={x} y2={area.height} stroke="var(--ink)" />
      {dots.map(
        ({ value, color }, i) =>
          Number.isFinite(value) && (
            <circle key={i} cx={x} cy={area.y(value)} r={4} fill={color} stroke="var(--paper)" />
          ),
      )}
    </>
  );
}

export function PathPlot({
  fit,
  lambda,
  solution,
}: {
  fit: Fit;
  lambda: number;
  solution: RidgeSolution;
}): ReactNode {
  const { paths, series, count } = useMemo(() => {
    const grid = fit.path.slice(1);
    // In the response's units, so that terms of any size share one axis.
    const all = range(fit.terms.length + 1)
      .slice(fit.penalizeIntercept ? 0 : 1)
      .map((term) => {
        const scale = term === 0 ? 1 : fit.scaling.deviations[term];
        const y = grid.map(({ coefficients }) => scale * coefficients[term]);
        return { term, scale, y, size: Math.max(...y.map(Math.abs)) };
      });
    const largest = all.toSorted((a, b) => b.size - a.size).slice(0, MOST_PATHS);
    const shown = all.filter((path) => largest.includes(path));
    const x = grid.map((point) => point.lambda);
    return {
      count: all.length,
      paths: shown,
      series: shown.map(({ term, y }, i): Series => ({
        name: fit.terms[term - 1] ?? 'Intercept',
        kind: 'line',
        pen: pen(i),
        x,
        y,
      })),
    };
  }, [fit]);
  const dots = paths.map(({ term, scale }, i) => ({
    value: scale * solution.coefficients[term],
    color: pen(i).color,
  }));
  const effects = fit.terms.map((name, i) => ({
    name,
    size: Math.abs(solution.coefficients[i + 1]) * fit.scaling.deviations[i + 1],
  }));
  const top = effects.length > 0 ? maxBy(effects, ({ size }) => size) : undefined;
  const weightiest = top
    ? `At this λ, one standard deviation (SD) of ${top.name} moves the prediction by ${formatNumber(top.size, 3)}${effects.length > 1 ? ', more than any other term' : ''}.`
    : '';
  return (
    <Plot
      title="Coefficient paths"
      size="small"
      x={lambdaAxis(fit)}
      y={{
        label: 'Coefficient × SD of term',
        domain: padded(extent([0, ...paths.flatMap(({ y }) => y)])),
      }}
      series={series}
      overlay={(area) => <Marker area={area} lambda={lambda} dots={dots} />}
      csv={() => csvOf(fit)}
      caption={`${weightiest}${count > MOST_PATHS ? ` The ${MOST_PATHS} largest of ${count} are drawn.` : ''}`}
    />
  );
}

/** Between grid points, along the line that the plot draws. */
function errorAt({ path }: Fit, lambda: number): number {
  const above = path.findIndex((point) => point.lambda >= lambda);
  if (above <= 1) return path[above < 0 ? path.length - 1 : above].error;
  const [a, b] = [path[above - 1], path[above]];
  return (
    a.error * (b.error / a.error) ** (Math.log(lambda / a.lambda) / Math.log(b.lambda / a.lambda))
  );
}

function verdictOn({ path, best }: Fit): string {
  const { lambda, error } = path[best];
  if (best <= 1) return 'The best λ is at the low edge of the range: a penalty does not help here.';
  if (best === path.length - 1)
    return 'The best λ is at the high edge of the range: these predictors do not help.';
  return `Rows held out are predicted best at λ = ${formatNumber(lambda)}, with an error of ${formatNumber(error, 5)} against ${formatNumber(path[0].error, 5)} for OLS.`;
}

export function ErrorPlot({ fit, lambda }: { fit: Fit; lambda: number }): ReactNode {
  const series = useMemo((): Series[] => {
    const grid = fit.path.slice(1);
    return [
      {
        kind: 'line',
        pen: pen(0),
        x: grid.map((point) => point.lambda),
        y: grid.map(({ error }) => error),
      },
      {
        name: 'Best λ',
        kind: 'dots',
        pen: pen(1),
        x: [fit.path[fit.best].lambda],
        y: [fit.path[fit.best].error],
      },
    ];
  }, [fit]);
  const [low, high] = extent(series[0].y);
  const isWide = low > 0 && high > 10 * low;
  return (
    <Plot
      title="Leave-one-out error"
      size="small"
      x={lambdaAxis(fit)}
      y={{
        label: 'Mean squared error',
        ...(isWide
          ? { scale: 'log', domain: [low / 1.5, high * 1.3] }
          : { domain: padded([low, high], 0.1) }),
      }}
      series={series}
      overlay={(area) => (
        <Marker
          area={area}
          lambda={lambda}
          dots={[{ value: errorAt(fit, lambda), color: pen(0).color }]}
        />
      )}
      csv={() => csvOf(fit)}
      caption={verdictOn(fit)}
    />
  );
}
