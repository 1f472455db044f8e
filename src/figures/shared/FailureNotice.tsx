import type { ReactNode } from 'react';
import { Notice } from '../../ui/feedback/Notice';
import type { Failure } from '../../worker/protocol';

export function FailureNotice({
  failure,
  onRetry,
}: {
  failure: Failure | undefined;
  onRetry(): void;
}): ReactNode {
  if (!failure) return null;
  if (failure.kind !== 'fault') return <Notice tone="warning" message={failure.message} />;
  return (
    <Notice tone="error" message={failure.message}>
      <button onClick={onRetry}>Retry</button>
    </Notice>
  );
}
