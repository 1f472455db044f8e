import type { Job } from '../protocol';

/** Each job loads when first used, so a worker holds only the code that it runs. */
// oxlint-disable typescript/explicit-function-return-type -- the types below are read off this table
export const JOBS = {
  solve: async () => (await import('./solve')).solveJob,
  messageFile: async () => (await import('./message-file')).messageFileJob,
  lexicon: async () => (await import('./lexicon')).lexiconJob,
  wordScores: async () => (await import('./word-scores')).wordScoresJob,
  walk: async () => (await import('./walk')).walkJob,
  race: async () => (await import('./race')).raceJob,
  referee: async () => (await import('./referee')).refereeJob,
  seeds: async () => (await import('./seeds')).seedsJob,
  table: async () => (await import('./table')).tableJob,
  fit: async () => (await import('./table')).fitJob,
  solution: async () => (await import('./table')).solutionJob,
  shape: async () => (await import('./table')).shapeJob,
  script: async () => (await import('./table')).scriptJob,
  predict: async () => (await import('./predict')).predictJob,
  curve: async () => (await import('./curve')).curveJob,
  optimize: async () => (await import('./optimize')).optimizeJob,
  starts: async () => (await import('./starts')).startsJob,
  contours: async () => (await import('./optimize')).contoursJob,
  parameterChain: async () => (await import('./posterior')).parameterChainJob,
  posterior: async () => (await import('./posterior')).posteriorJob,
};

export type JobName = keyof typeof JOBS;

type Parts<Name extends JobName> =
  Awaited<ReturnType<(typeof JOBS)[Name]>> extends Job<infer Input, infer Batch, infer Demand>
    ? { input: Input; batch: Batch; demand: Demand }
    : never;

export type InputOf<Name extends JobName> = Parts<Name>['input'];
export type BatchOf<Name extends JobName> = Parts<Name>['batch'];
export type DemandOf<Name extends JobName> = Parts<Name>['demand'];
