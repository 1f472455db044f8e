import { once } from 'es-toolkit';
import { useEffect, useState } from 'react';
import type { Chart } from './Chart';

/** No `Chart` means that it could not be downloaded. */
interface Loaded {
  Chart?: typeof Chart;
}

let loaded: Loaded | undefined;

/** Recharts is half of the page's code, and Decode's first answer must not wait for it. */
export const loadChart = once(
  async (): Promise<Loaded> => (loaded = await import('./Chart').catch(() => ({}))),
);

/** Undefined while it is on its way. */
export function useChart(): Loaded | undefined {
  const [chart, setChart] = useState(loaded);
  useEffect(() => void loadChart().then(setChart), []);
  return chart;
}
