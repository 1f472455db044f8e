import { fold, LATIN } from '../../src/core/language/alphabet';
import { openContest, type Terms } from '../../src/core/sampler/contest';
import { RACE_DEFAULTS } from '../../src/core/sampler/defaults';
import { models } from './english';

export const lettersOf = (text: string) => fold(text, LATIN).replace(/[^a-z]/g, '');

/** A race at the defaults, with the model that the app gives it. */
export const contextContest = (text: string, terms: Partial<Terms> = {}) =>
  openContest(
    {
      text,
      clues: [],
      language: 'en',
      score: 'context',
      steps: RACE_DEFAULTS.steps,
      temperature: null,
      ...terms,
    },
    models,
  );
