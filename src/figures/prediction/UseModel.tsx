import { upperFirst } from 'es-toolkit';
import { useId, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Input } from '../../core/model/prediction/new-row';
import { readAlone, type RowModel } from '../../core/model/prediction/new-rows';
import { DAY_MS } from '../../core/model/table/columns/date';
import { Select } from '../../ui/controls/Select';
import { formatNumber } from '../../ui/format';
import { useRidgeStore, useTable } from '../shared/ridge-context';
import './prediction.css';

/** Of the interval, for a model that gives one beside its prediction. */
export const INTERVAL_LEVEL = 0.9;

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

/** Predicts a row as it is typed. */
export function UseModel({ model, children }: { model: RowModel; children: ReactNode }): ReactNode {
  const { inputs, headings } = model;
  const heading = useId();
  const format = useTable((state) => state.table?.summary.format) ?? {};
  const store = useRidgeStore().typed;
  const typed = useStore(store, ({ cells }) => cells);
  function cellOf(input: Input): string {
    const cell = typed.get(input.name);
    return cell !== undefined && (input.levels?.includes(cell) ?? true)
      ? cell
      : typical(input, format.decimal);
  }
  const { value, notes } = model.predict((input) => {
    const cell = cellOf(input).trim();
    return { cell, value: readAlone(input, cell, format) };
  });

  const bounds = value === null ? [] : model.beside(value);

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
          {upperFirst(headings[0])}:{' '}
          <output data-testid="prediction" data-value={value} aria-live="off">
            <b>{value === null ? 'none' : formatNumber(value, 5)}</b>
          </output>
          {bounds.length > 0 && (
            <span className="aside" data-testid="prediction-interval">
              {` (${100 * INTERVAL_LEVEL}% interval: ${bounds.map((end) => formatNumber(end, 4)).join(' to ')})`}
            </span>
          )}
          {notes.length > 0 && <mark className="caution">{notes.slice(0, 3).join('; ')}</mark>}
        </p>
      </div>
      {children}
    </section>
  );
}
