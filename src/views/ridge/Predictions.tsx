import { useEffect, useId, useMemo, useState, type ReactNode } from 'react';
import { messageOf } from '../../core/input-error';
import { predictRow, readAlone, type Model } from '../../core/regression/new-rows';
import { DAY_MS } from '../../core/table/columns/date';
import { FilePicker } from '../../ui/FilePicker';
import { countOf, formatNumber } from '../../ui/format';
import { Notice } from '../../ui/Notice';
import { fileNameFor, saveFile } from '../../ui/save-file';
import { inputsOf, type Input } from '../../core/regression/encoding/new-row';
import { Select } from '../../ui/Select';
import { useRidgeStore, useTable } from '../shared/ridge-context';
import type { Standing } from './plots/standing';

interface Report {
  tone: 'info' | 'warning' | 'error';
  message: string;
}

/** A typical row, so that there is a prediction before anything is typed. */
function typical(
  { levels, kind, mean, range: [low, high] }: Input,
  decimal: string | undefined,
): string {
  if (levels) return levels[0];
  if (kind === 'date') return new Date(mean * DAY_MS).toISOString().slice(0, 10);
  const digits = Math.min(
    15,
    Math.max(2, 2 + Math.ceil(Math.log10(Math.abs(mean) / (high - low) || 1))),
  );
  return String(Number(mean.toPrecision(digits))).replace('.', decimal === 'comma' ? ',' : '.');
}

export function Predictions({ fit, solution, lambda }: Standing): ReactNode {
  const { predictor } = useRidgeStore();
  const heading = useId();
  const format = useTable((state) => state.table?.summary.format) ?? {};
  const [typed, setTyped] = useState(new Map<string, string>());
  const [report, setReport] = useState<Report>();
  useEffect(() => predictor.cancel, [predictor]);
  const inputs = useMemo(() => inputsOf(fit.sample.predictors), [fit]);
  const { response } = fit.choice;
  const model: Model = { decomposed: fit, predictors: fit.sample.predictors, solution };
  const cellOf = (input: Input): string => typed.get(input.name) ?? typical(input, format.decimal);
  const { value, notes } = predictRow(model, inputs, (input) => {
    const cell = cellOf(input).trim();
    return { cell, value: readAlone(input, cell, format) };
  });

  async function predictFile(file: File): Promise<void> {
    setReport({ tone: 'info', message: `Predicting ${file.name}…` });
    try {
      const { csv, rows, remarks } = await predictor.predict(file, { model, response, format });
      saveFile(fileNameFor(`${file.name.replace(/\.\w+$/, '')} predicted`, 'csv'), csv);
      const saved = `Saved ${countOf(rows, 'row')}, predicted at λ = ${formatNumber(lambda)}.`;
      setReport({
        tone: remarks.length > 0 ? 'warning' : 'info',
        message: [saved, ...remarks].join(' '),
      });
    } catch (error) {
      setReport({ tone: 'error', message: `${file.name} was not predicted. ${messageOf(error)}` });
    }
  }

  return (
    <section className="section" aria-labelledby={heading}>
      <div className="intro">
        <h2 id={heading}>Use the model</h2>
        <p>Type a row, or open a table with the same columns.</p>
      </div>
      <div className="row roomy predictors">
        {inputs.map((input) => {
          const set = (cell: string): void => setTyped(new Map(typed).set(input.name, cell));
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
          Predicted {response}:{' '}
          <output data-testid="prediction" data-value={value} aria-live="off">
            <b>{value === null ? 'none' : formatNumber(value, 5)}</b>
          </output>
          {notes.length > 0 && <mark className="caution">{notes.slice(0, 3).join('; ')}</mark>}
        </p>
        <FilePicker label="Predict a table" onFile={predictFile} />
      </div>
      {report && <Notice {...report} />}
    </section>
  );
}
