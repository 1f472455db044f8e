import { fold, LATIN } from '../../src/core/decode/language/alphabet';
import { openExperiment, type ExperimentConfig } from '../../src/core/decode/sampler/experiment';
import { RACE_DEFAULTS } from '../../src/core/decode/sampler/defaults';
import { models } from './english';

export const lettersOf = (text: string) => fold(text, LATIN).replace(/[^a-z]/g, '');

/** A race at the defaults, with the model that the app gives it. */
export const contextExperiment = (text: string, config: Partial<ExperimentConfig> = {}) =>
  openExperiment(
    {
      text,
      clues: [],
      language: 'en',
      score: 'context',
      steps: RACE_DEFAULTS.steps,
      temperature: null,
      ...config,
    },
    models,
  );
