import { memo, type ReactNode } from 'react';
import { ErrorPlot } from './ErrorPlot';
import { PathPlot } from './PathPlot';
import type { Standing } from '../standing';
import '../ridge-figures.css';

/** The paths over the error, on one λ axis. */
export const LambdaPlots = memo(function LambdaPlots(standing: Standing): ReactNode {
  return (
    <div className="lambda-plots">
      <PathPlot {...standing} />
      <ErrorPlot {...standing} />
    </div>
  );
});
