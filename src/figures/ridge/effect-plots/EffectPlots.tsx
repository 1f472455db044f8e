import { useMemo, useRef, type ReactNode } from 'react';
import { extent, quantile } from '../../../core/arrays';
import type { Solution } from '../../../core/model/fit/solution';
import { solveAt } from '../../../core/model/fit/solve';
import {
  devianceResiduals,
  effectLines,
  partialResiduals,
  strongestEffects,
  type ColumnEffect,
} from '../../../core/model/shape/effects';
import { sourcesIn } from '../../../core/model/terms/predictor';
import type { Fit } from '../../../core/model/validation/fit';
import type { CsvRows } from '../../../core/text/csv';
import { CsvButton } from '../../../ui/controls/CsvButton';
import { padded, type Axis } from '../../../ui/plot/axis';
import { PngButton } from '../../../ui/plot/image/PngButton';
import { MARGIN } from '../../../ui/plot/series';
import { useSize } from '../../../ui/plot/use-size';
import type { CurrentFit } from '../current-fit';
import { EffectPanel } from './EffectPanel';
import './effect-plots.css';

const TITLE = 'Effects';
/** This share of the dots may lie beyond each end of the scale, so that a few outliers do not flatten the lines. */
const OFF_SCALE = 0.005;
const NARROWEST_PANEL = 170;

function residualsOf(fit: Fit, solution: Solution, effects: ColumnEffect[]): number[][] {
  const residuals = devianceResiduals(fit, solution);
  return effects.map((effect) =>
    partialResiduals(effect, effectLines(fit, solution, effect), residuals),
  );
}

/** The columns and the scale are those of the best λ, so that they hold still during a drag. */
function frameOf(fit: Fit): { effects: ColumnEffect[]; y: Axis } {
  const best = solveAt(fit, fit.sample.predictors, fit.path[fit.best].lambda);
  const effects = strongestEffects(fit, best);
  const dots = Float64Array.from(residualsOf(fit, best, effects).flat()).sort();
  const ends = [
    ...[OFF_SCALE, 1 - OFF_SCALE].map((share) => quantile(dots, share)),
    ...effects.flatMap((effect) => effectLines(fit, best, effect).flatMap(extent)),
  ];
  const { label, isLogOdds } = fit.outcome;
  return {
    effects,
    y: { label: isLogOdds ? 'Log odds' : label, domain: padded(extent(ends), 0.08) },
  };
}

const effectsCsv = (fit: Fit, effects: ColumnEffect[], lines: Float64Array[][]): CsvRows => [
  ['predictor', 'value', 'by', 'by_value', fit.outcome.isLogOdds ? 'log_odds' : fit.outcome.label],
  ...effects.flatMap(({ name, x, levels, partner = '', lines: held }, i) =>
    held.flatMap(({ value = '' }, line) =>
      (levels ?? x).map((at, point) => [name, at, partner, value, lines[i][line][point]]),
    ),
  ),
];

function captionOf({ outcome, sample }: Fit, shown: number): string {
  const all = sourcesIn(sample.predictors).length;
  const subject = outcome.isLogOdds ? `Log odds of ${outcome.label}` : `Predicted ${outcome.label}`;
  return [
    all > 1 ? `${subject} as one predictor varies, averaged over the rest.` : `${subject}.`,
    `Dots add each row’s ${outcome.isLogOdds ? 'deviance ' : ''}residual.`,
    shown < all ? `The strongest ${shown} of ${all}.` : '',
  ].join(' ');
}

/** A small plot for each of the strongest predictors, on one vertical scale. The dots follow `later`. */
export function EffectPlots({
  current: { fit, solution },
  later,
}: {
  current: CurrentFit;
  later: CurrentFit;
}): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const room = useSize(box).width - MARGIN.left;
  const { effects, y } = useMemo(() => frameOf(fit), [fit]);
  const lines = useMemo(
    () => effects.map((effect) => effectLines(fit, solution, effect)),
    [fit, solution, effects],
  );
  const ofDots = later.fit === fit ? later.solution : solution;
  const residuals = useMemo(() => residualsOf(fit, ofDots, effects), [fit, ofDots, effects]);
  const rows = Math.ceil(effects.length / (room < 3 * NARROWEST_PANEL ? 2 : 3));
  const columns = Math.ceil(effects.length / rows);
  return (
    <figure className="plot effects">
      <div className="heading">
        <h2>{TITLE}</h2>
        <span className="exports">
          <CsvButton title={TITLE} rows={() => effectsCsv(fit, effects, lines)} />
          <PngButton title={TITLE} layers={box} legend={[]} />
        </span>
      </div>
      <div
        ref={box}
        className="panels"
        data-testid="main-figure"
        style={{ gridTemplateColumns: `${MARGIN.left}px repeat(${columns}, minmax(0, 1fr))` }}
      >
        {effects.map((effect, i) => (
          // Each plot's own left margin lies under its neighbour, and only the first of a row writes in it.
          <div key={i} style={{ gridColumn: 2 + (i % columns), marginLeft: -MARGIN.left }}>
            <EffectPanel
              effect={effect}
              lines={lines[i]}
              residuals={residuals[i]}
              y={{ ...y, isUnlabelled: i % columns > 0 }}
              width={room / columns - MARGIN.right}
            />
          </div>
        ))}
      </div>
      <figcaption>{captionOf(fit, effects.length)}</figcaption>
    </figure>
  );
}
