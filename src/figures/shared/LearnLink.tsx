import { createContext, use, type ReactNode } from 'react';
import { isPlainClick } from '../../ui/plain-click';

/** Opens a section of Learn, and leaves the tools as they are. Null where no link is wanted. */
export const OpenSection = createContext<((id: string) => void) | null>(null);

/** Words that lead to the section of Learn that explains them. */
export function LearnLink({ to, children }: { to: string; children: ReactNode }): ReactNode {
  const open = use(OpenSection);
  if (!open) return children;
  return (
    <a
      className="learn-link"
      href={`#/learn/${to}`}
      onClick={(event) => {
        if (!isPlainClick(event)) return;
        event.preventDefault();
        open(to);
      }}
    >
      {children}
    </a>
  );
}
