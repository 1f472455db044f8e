import type { ReactNode } from 'react';
import { cancelTableWork, refit, useTable } from '../../state/table';
import { ProgressBar } from '../../ui/ProgressBar';
import { FailureNotice } from './FailureNotice';

export function TableStatus(): ReactNode {
  const progress = useTable((state) => state.progress);
  const failure = useTable((state) => state.failure);
  if (progress)
    return <ProgressBar label={progress.task} share={progress.share} onCancel={cancelTableWork} />;
  return <FailureNotice failure={failure} onRetry={refit} />;
}
