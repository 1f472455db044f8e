import { useMemo, type ReactNode } from 'react';
import { curveRowModel, type FittedCurve } from '../../core/model/curve/predict';
import { PredictTable } from '../prediction/PredictTable';
import { UseModel } from '../prediction/UseModel';

export function CurvePredictions({ fitted }: { fitted: FittedCurve }): ReactNode {
  const model = useMemo(() => curveRowModel(fitted), [fitted]);
  return (
    <UseModel model={model}>
      <PredictTable fitted={() => fitted} basis={`by ${fitted.equation.text}`} />
    </UseModel>
  );
}
