import { availableParallelism } from 'node:os';
import { bundle } from './bundled';
import { Pool } from './pool';

/** Each holds every language's models. */
const MOST_WORKERS = 8;

/** Runs the jobs of ../processes/worker.ts on every core. */
export const workers = new Pool(
  () => bundle('worker'),
  Math.min(MOST_WORKERS, availableParallelism()),
);
