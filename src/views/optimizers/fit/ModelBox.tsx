import { useState, type ReactNode } from 'react';
import {
  COMMON_CURVES,
  commonCurve,
  type CommonCurve,
} from '../../../core/model/curve/common-curves';
import { CURVE_LOSSES } from '../../../core/model/curve/problem';
import { useCurve } from '../../../figures/optimizers/context';
import { useTable } from '../../../figures/shared/ridge-context';
import { useChange, useSettings } from '../../../figures/shared/settings-context';
import type { Settings } from '../../../state/settings/setting-table';
import { Select } from '../../../ui/controls/Select';
import type { CurveTable } from '../../../worker/jobs/curve';

/** The race's start and its map belong to one list of parameters. */
function useModelChange(): (changes: Partial<Settings>) => void {
  const change = useChange();
  return (changes) => change({ ...changes, start: null, window: null });
}

const asOptions = (names: readonly string[]): [string, string][] =>
  names.map((name) => [name, name]);

export function ModelBox({ table }: { table: CurveTable }): ReactNode {
  const change = useModelChange();
  const model = useSettings((settings) => settings.model);
  const isWrong = useCurve(({ failure }) => failure?.kind === 'input');
  const all = useTable((state) => state.table?.menus)?.map(({ name }) => name) ?? table.columns;
  const [chosen, setChosen] = useState<{ curve?: CommonCurve; y?: string; x?: string }>({});
  const known = (name: string | undefined): string | undefined =>
    table.columns.find((one) => one === name);
  const [y, x] = [known(chosen.y) ?? table.y, known(chosen.x) ?? table.x];
  const formula = model ?? table.usualFormula;
  const curves = Object.keys(COMMON_CURVES) as CommonCurve[];
  const shown = curves.find((curve) => commonCurve(curve, y, x, all) === formula);

  function fill(changes: typeof chosen): void {
    const next = { y, x, curve: shown, ...changes };
    setChosen(next);
    if (next.curve)
      change({ model: commonCurve(next.curve, next.y, next.x, all), starts: '', bounds: '' });
  }
  return (
    <div className="row formula-box">
      <input
        type="text"
        className="mono"
        aria-label="Formula"
        spellCheck={false}
        autoCapitalize="none"
        autoComplete="off"
        aria-invalid={isWrong}
        value={formula}
        onChange={(event) => change({ model: event.target.value })}
      />
      <Select<CommonCurve | ''>
        label="Common curves"
        value={shown ?? ''}
        options={[
          ...(shown ? [] : [['', 'choose…'] as const]),
          ...curves.map((curve) => [curve, curve] as const),
        ]}
        onChange={(curve) => curve && fill({ curve })}
      />
      {table.columns.length > 2 && (
        <>
          <Select
            label="for"
            value={y}
            options={asOptions(table.columns)}
            onChange={(name) => fill({ y: name })}
          />
          <Select
            label="against"
            value={x}
            options={asOptions(table.columns)}
            onChange={(name) => fill({ x: name })}
          />
        </>
      )}
    </div>
  );
}

function TextField({
  name,
  label,
  example,
}: {
  name: 'starts' | 'bounds';
  label: string;
  example: string;
}): ReactNode {
  const change = useModelChange();
  const text = useSettings((settings) => settings[name]);
  return (
    <label className="field">
      {label}
      <input
        type="text"
        autoComplete="off"
        autoCapitalize="none"
        placeholder={example}
        value={text}
        onChange={(event) => change({ [name]: event.target.value })}
      />
    </label>
  );
}

export function ModelSettings({ table }: { table: CurveTable }): ReactNode {
  const change = useModelChange();
  const sigma = useSettings((settings) => settings.sigma);
  const loss = useSettings((settings) => settings['fit-loss']);
  return (
    <div className="row roomy">
      <TextField name="starts" label="Starts" example="a=1, k=0.1" />
      <TextField name="bounds" label="Bounds and fixed values" example="k=0.., c=0" />
      <Select
        label="Known errors"
        value={sigma ?? ''}
        options={[['', 'none'], ...asOptions(table.columns)]}
        onChange={(name) => change({ sigma: name || null })}
      />
      <Select
        label="Loss"
        value={loss}
        options={CURVE_LOSSES.map((one) => [one, one])}
        onChange={(one) => change({ 'fit-loss': one })}
      />
    </div>
  );
}
