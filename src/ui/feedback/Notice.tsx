import type { ReactNode } from 'react';

interface Props {
  tone: 'info' | 'warning' | 'error';
  message: string;
  /** Buttons that answer it. */
  children?: ReactNode;
}

export function Notice({ tone, message, children }: Props): ReactNode {
  return (
    <div className={`notice ${tone}`}>
      <p role={tone === 'info' ? undefined : 'alert'}>{message}</p>
      {children}
    </div>
  );
}
