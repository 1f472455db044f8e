import type { ReactNode } from 'react';
import { formatNumber } from '../../ui/format';
import { Slider } from '../../ui/controls/Slider';
import './lambda.css';
import { SettingField } from './SettingField';
import { useChange, useSettings } from './settings-context';

const POSITIONS = 400;

/** Logarithmic over the range in which λ matters to this table, with 0 at the left end. */
export function LambdaControl({
  lambdas,
  children,
}: {
  lambdas: number[];
  children?: ReactNode;
}): ReactNode {
  const change = useChange();
  const lambda = useSettings((settings) => settings.lambda);
  const [low, high] = [lambdas[1], lambdas[lambdas.length - 1]].map(Math.log10);
  const decadesPerPosition = (high - low) / (POSITIONS - 1);
  const position =
    lambda && Math.max(1, 1 + Math.round((Math.log10(lambda) - low) / decadesPerPosition));
  const lambdaAt = (at: number): number =>
    at && Number((10 ** (low + (at - 1) * decadesPerPosition)).toPrecision(3));
  return (
    <div className="row lambda">
      <span aria-hidden="true">λ</span>
      <Slider
        label="Lambda"
        valueText={formatNumber(lambda)}
        max={POSITIONS}
        value={Math.min(POSITIONS, position)}
        onChange={(at) => change({ lambda: lambdaAt(at) })}
      />
      <SettingField name="lambda" label="Exact λ" />
      {children}
    </div>
  );
}
