import type { ReactNode } from 'react';

export function ProgressBar({
  label,
  share,
  onCancel,
}: {
  label: string;
  share: number;
  onCancel?(): void;
}): ReactNode {
  return (
    <div className="progress">
      <label>
        <span>{label}</span>
        <progress value={share} />
      </label>
      {onCancel && <button onClick={onCancel}>Cancel</button>}
    </div>
  );
}
