import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';

/** Whether the page is being printed. Browsers differ in which of these events they send first. */
export function usePrinting(): boolean {
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    // The pages are laid out as soon as the event returns.
    const set = (value: boolean): void => flushSync(() => setPrinting(value));
    window.addEventListener('beforeprint', () => set(true), options);
    window.addEventListener('afterprint', () => set(false), options);
    window.matchMedia?.('print').addEventListener('change', ({ matches }) => set(matches), options);
    return (): void => listening.abort();
  }, []);
  return isPrinting;
}
