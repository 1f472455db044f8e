import type { ReactNode } from 'react';
import { lambdasOf } from '../../core/model/fit/solve';
import { LambdaControl } from '../shared/LambdaControl';
import { useTable } from '../shared/ridge-context';
import { TableStatus } from '../shared/TableStatus';

export function RidgeControls(): ReactNode {
  const fit = useTable((state) => state.fit);
  return (
    <>
      <TableStatus />
      {fit && <LambdaControl lambdas={lambdasOf({ ...fit, penalty: 'ridge' })} />}
    </>
  );
}
