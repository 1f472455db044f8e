import { useEffect, useState, type ReactNode } from 'react';

const FEEDBACK_MS = 1_600;

export function CopyButton({ label, text }: { label: string; text(): string }): ReactNode {
  const [result, setResult] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setResult(''), FEEDBACK_MS);
    return (): void => clearTimeout(timer);
  }, [result]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text());
      setResult('Copied');
    } catch {
      setResult('The browser refused to copy');
    }
  }
  return (
    <span className="copy">
      <button onClick={copy}>{label}</button>
      <span role="status">{result}</span>
    </span>
  );
}
