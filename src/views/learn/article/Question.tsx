import type { ReactNode } from 'react';

/** The children are the answer. */
export function Question({ ask, children }: { ask: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="question">
      <p>{ask}</p>
      <details>
        <summary>Show the answer</summary>
        {children}
      </details>
    </div>
  );
}
