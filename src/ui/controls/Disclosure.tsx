import { useState, type ReactNode } from 'react';

interface Props {
  summary: string;
  startsOpen?: boolean;
  children: ReactNode;
}

/** What is folded away is not drawn, so it costs nothing while a run streams. */
export function Disclosure({ summary, startsOpen = false, children }: Props): ReactNode {
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{summary}</summary>
      {isOpen && <div className="stack">{children}</div>}
    </details>
  );
}
