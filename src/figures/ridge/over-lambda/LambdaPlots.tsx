import { memo, type ReactNode } from 'react';
import { ErrorPlot } from './ErrorPlot';
import { PathPlot } from './PathPlot';
import type { CurrentFit } from '../current-fit';
import '../ridge-figures.css';

/** The paths over the error, on one λ axis. */
export const LambdaPlots = memo(function LambdaPlots(current: CurrentFit): ReactNode {
  return (
    <div className="lambda-plots">
      <PathPlot {...current} />
      <ErrorPlot {...current} />
    </div>
  );
});
