import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { Notice } from '../../ui/feedback/Notice';
import { overdue } from '../../worker/retry-offer';

/** Goes away by itself if the wait ends after all. */
export function OverdueNotice(): ReactNode {
  const waits = useStore(overdue);
  if (waits.length === 0) return null;
  return (
    <Notice
      tone="warning"
      message="This is taking a long time. A download or a background worker may have stalled."
    >
      <button onClick={() => waits.forEach((wait) => wait.retry())}>Retry</button>
    </Notice>
  );
}
