import { useId, type ReactNode } from 'react';
import { range } from '../../../core/arrays';
import { LIMITS } from '../../../core/limits';
import type { ModelChoice } from '../../../core/regression/design';
import type { TableSummary } from '../../../core/table/summary';
import { Checkbox, toggled } from '../../../ui/Checkbox';
import { Select } from '../../../ui/Select';
import { useChange, useSettings } from '../../shared/settings-context';

const MOST_LISTED = 1_000;

export function ModelPicker({
  summary,
  choice,
}: {
  summary: TableSummary;
  choice: ModelChoice;
}): ReactNode {
  const label = useId();
  const change = useChange();
  // The settings answer a click at once, while `choice` waits for the worker.
  const response = useSettings(({ y }) => y) ?? choice.response;
  const predictors = useSettings(({ x }) => x) ?? choice.predictors;
  const degree = useSettings((settings) => settings.degree) ?? choice.degree;
  const standardize = useSettings((settings) => settings.standardize) ?? choice.standardize;
  const penalizes =
    useSettings((settings) => settings['penalize-intercept']) ?? choice.penalizeIntercept;
  const columns = summary.columns.slice(0, MOST_LISTED);
  const others = columns.filter(({ name }) => name !== response);
  const names = others.map(({ name }) => name);
  const numeric = summary.columns.filter(({ kind }) => kind === 'number');

  // The old response takes the new one's place among the predictors.
  const respond = (y: string): void =>
    change({ y, x: predictors.map((name) => (name === y ? response : name)) });
  return (
    <>
      <div className="row roomy">
        <Select
          label="Response"
          value={response}
          options={numeric.map(({ name }) => [name, name])}
          onChange={respond}
        />
        <Select
          label="Polynomial degree"
          value={String(degree)}
          options={range(LIMITS.degree).map((i) => [String(i + 1), String(i + 1)])}
          onChange={(chosen) => change({ degree: Number(chosen) })}
        />
        <Checkbox checked={standardize} onChange={(checked) => change({ standardize: checked })}>
          Standardize
        </Checkbox>
        <Checkbox
          checked={penalizes}
          onChange={(checked) => change({ 'penalize-intercept': checked })}
        >
          Penalize the intercept
        </Checkbox>
      </div>
      <div className="row roomy predictors" role="group" aria-labelledby={label}>
        <span id={label} className="aside">
          Predictors
        </span>
        {others.map(({ name, kind }) => (
          <Checkbox
            key={name}
            checked={predictors.includes(name)}
            onChange={() => change({ x: toggled(names, predictors, name) })}
          >
            {name}
            {kind !== 'number' && <span className="aside">({kind})</span>}
          </Checkbox>
        ))}
        {others.length > 4 && (
          <button
            className="quiet"
            onClick={() => change({ x: predictors.length > 0 ? [] : null })}
          >
            {predictors.length > 0 ? 'Untick all' : 'Tick the usual ones'}
          </button>
        )}
      </div>
    </>
  );
}
