import type { Schedule } from './schedule';

export const fixed = (temperature: number): Schedule => ({
  temperature,
  nextUpdate: Infinity,
  coolingSteps: 0,
  reheats: 0,
  readsWell: false,
  hasSettled: false,
  update(): void {},
});
