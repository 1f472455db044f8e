import type { Schedule } from './schedule';

export const fixed = (temperature: number): Schedule => ({
  temperature,
  nextUpdate: Infinity,
  update(): void {},
});
