import type { ReactNode } from 'react';
import { useKept } from './memory';

/** The children are the answer. */
export function Question({ ask, children }: { ask: string; children: ReactNode }): ReactNode {
  const [isOpen, setOpen] = useKept(ask, () => false);
  return (
    <div className="question">
      <p>{ask}</p>
      <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>Show the answer</summary>
        {children}
      </details>
    </div>
  );
}
