import type { ReactNode } from 'react';
import { useSettings } from '../../../figures/shared/settings-context';
import './setter.css';

/** What the setter wrote for whoever solves the puzzle. */
export function PuzzleHeading(): ReactNode {
  const title = useSettings((settings) => settings.title);
  const hint = useSettings((settings) => settings.hint);
  if (!title && !hint) return null;
  return (
    <p className="puzzle-heading">
      {title && <strong>{title}</strong>} {hint && <span>{hint}</span>}
    </p>
  );
}
