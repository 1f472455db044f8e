import { DEFAULT_DRAW, type CurveDraw } from '../../core/model/examples/noisy-curve';
import type { Settings } from '../settings/setting-table';

/** Undefined unless the table is the simulated curve. */
export const drawOf = ({
  data,
  noise,
  sample,
}: Pick<Settings, 'data' | 'noise' | 'sample'>): CurveDraw | undefined =>
  data === 'curve'
    ? { noise: noise ?? DEFAULT_DRAW.noise, sample: sample ?? DEFAULT_DRAW.sample }
    : undefined;
