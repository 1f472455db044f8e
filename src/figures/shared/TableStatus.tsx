import type { ReactNode } from 'react';
import { ProgressBar } from '../../ui/feedback/ProgressBar';
import { FailureNotice } from './FailureNotice';
import { useRidgeStore, useTable } from './ridge-context';

export function TableStatus(): ReactNode {
  const { table } = useRidgeStore();
  const progress = useTable((state) => state.progress);
  const failure = useTable((state) => state.failure);
  if (progress)
    return <ProgressBar label={progress.task} share={progress.share} onCancel={table.cancel} />;
  return <FailureNotice failure={failure} onRetry={table.retry} />;
}
