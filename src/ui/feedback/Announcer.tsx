import { useEffect, useState, type ReactNode } from 'react';

const SETTLE_MS = 700;

/** Tells screen readers a result once it has stopped changing. Empty means not yet. */
export function Announcer({ result }: { result: string }): ReactNode {
  const [settled, setSettled] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setSettled(result), SETTLE_MS);
    return (): void => clearTimeout(timer);
  }, [result]);
  return (
    <p className="visually-hidden" role="status">
      {settled}
    </p>
  );
}
