import { useStore } from 'zustand';
import { useId, useMemo, type ReactNode } from 'react';
import { inputsOf, type Input } from '../../core/model/prediction/new-row';
import { boundsOf, predictRow, readAlone, type Model } from '../../core/model/prediction/new-rows';
import { intervalAt } from '../../core/model/validation/intervals';
import { DAY_MS } from '../../core/model/table/columns/date';
import { formatNumber } from '../../ui/format';
import { Select } from '../../ui/controls/Select';
import { useRested } from '../../ui/use-rested';
import { useRidgeStore, useTable } from '../../figures/shared/ridge-context';
import type { Standing } from '../../figures/ridge/standing';
import { PredictTable } from './PredictTable';

const LEVEL = 0.9;
/** An interval takes a pass over the sample, too slow for each frame of a drag. */
const REST_MS = 150;

/** A typical row, so that there is a prediction before anything is typed. */
function typical(
  { levels, kind, mean, range: [low, high], source: { unit } }: Input,
  decimal: string | undefined,
): string {
  if (levels) return levels[0];
  if (kind === 'date') return new Date(mean * DAY_MS).toISOString().slice(0, 10);
  const digits = Math.min(
    15,
    Math.max(2, 2 + Math.ceil(Math.log10(Math.abs(mean) / (high - low) || 1))),
  );
  const shown = Number((unit === 'fraction' ? 100 * mean : mean).toPrecision(digits));
  const sign = unit === 'fraction' || unit?.startsWith('percent') ? '%' : '';
  return String(shown).replace('.', decimal === 'comma' ? ',' : '.') + sign;
}

const modelOf = ({ fit, solution }: Standing): Model => ({
  decomposed: fit,
  predictors: fit.sample.predictors,
  solution,
});

export function Predictions(shown: Standing): ReactNode {
  const { fit, lambda } = shown;
  const heading = useId();
  const format = useTable((state) => state.table?.summary.format) ?? {};
  const store = useRidgeStore().typed;
  const typed = useStore(store, ({ cells }) => cells);
  const inputs = useMemo(() => inputsOf(fit.sample.predictors), [fit]);
  const { response } = fit.choice;
  const model = modelOf(shown);
  function cellOf(input: Input): string {
    const cell = typed.get(input.name);
    return cell !== undefined && (input.levels?.includes(cell) ?? true)
      ? cell
      : typical(input, format.decimal);
  }
  const { value, notes } = predictRow(model, inputs, (input) => {
    const cell = cellOf(input).trim();
    return { cell, value: readAlone(input, cell, format) };
  });

  const isRested = useRested(
    useMemo(() => ({ fit, lambda }), [fit, lambda]),
    REST_MS,
  );
  const interval = useMemo(
    () => (isRested ? intervalAt(fit, lambda, LEVEL) : undefined),
    [fit, lambda, isRested],
  );
  const bounds = interval && value !== null && boundsOf(model, interval, value);

  return (
    <section className="section" aria-labelledby={heading}>
      <div className="intro">
        <h2 id={heading}>Use the model</h2>
        <p>Type a row, or open or paste a table with the same columns.</p>
      </div>
      <div className="row roomy scroller predictors">
        {inputs.map((input) => {
          const set = (cell: string): void =>
            store.setState({ cells: new Map(typed).set(input.name, cell) });
          return input.levels ? (
            <Select
              key={input.name}
              label={input.name}
              value={cellOf(input)}
              options={input.levels.map((level) => [level, level])}
              onChange={set}
            />
          ) : (
            <label key={input.name} className="field aside">
              {input.name}
              <input
                type="text"
                autoComplete="off"
                value={cellOf(input)}
                onChange={(event) => set(event.target.value)}
              />
            </label>
          );
        })}
      </div>
      <div className="row roomy">
        <p>
          {fit.outcome.isLogOdds ? 'Probability of' : 'Predicted'}{' '}
          {fit.outcome.levels ? fit.outcome.label : response}:{' '}
          <output data-testid="prediction" data-value={value} aria-live="off">
            <b>{value === null ? 'none' : formatNumber(value, 5)}</b>
          </output>
          {bounds && (
            <span className="aside" data-testid="prediction-interval">
              {` (${100 * LEVEL}% interval: ${bounds.map((end) => formatNumber(end, 4)).join(' to ')})`}
            </span>
          )}
          {notes.length > 0 && <mark className="caution">{notes.slice(0, 3).join('; ')}</mark>}
        </p>
      </div>
      <PredictTable
        shown={shown}
        request={(latest) => ({
          format,
          fitted: {
            model: modelOf(latest),
            response: latest.fit.choice.response,
            interval: intervalAt(latest.fit, latest.lambda, LEVEL),
          },
        })}
      />
    </section>
  );
}
