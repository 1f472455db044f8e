import type { ComponentProps, ReactNode } from 'react';
import type { Fit } from '../../../../core/model/validation/fit';
import { RidgeProvider, useTable } from '../../../../figures/shared/ridge-context';
import { TableStatus } from '../../../../figures/shared/TableStatus';
import { createRidgeStore } from '../../../../state/ridge';
import { LiveFigure } from '../../article/LiveFigure';
import './fit-figure.css';

interface Drawing {
  children(fit: Fit): ReactNode;
}

type Props = Drawing & Pick<ComponentProps<typeof LiveFigure>, 'initial' | 'height' | 'caption'>;

function Fitted({ children }: Drawing): ReactNode {
  const fit = useTable((state) => state.fit);
  return <div className="fit-figure">{fit ? children(fit) : <TableStatus />}</div>;
}

/** A live figure that is drawn from a fitted table. */
export const FitFigure = ({ children, ...frame }: Props): ReactNode => (
  <LiveFigure {...frame} create={createRidgeStore} tool="ridge">
    {(store) => (
      <RidgeProvider store={store}>
        <Fitted>{children}</Fitted>
      </RidgeProvider>
    )}
  </LiveFigure>
);
