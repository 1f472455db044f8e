import { openContest, type Terms } from '../../src/core/sampler/contest';
import { RACE_DEFAULTS } from '../../src/core/sampler/defaults';
import { english } from './english';

const language = await english('quick');

export const lettersOf = (text: string) => text.toLowerCase().replace(/[^a-z]/g, '');

/** A race at the defaults, with the model that the app gives it. */
export const contextContest = (text: string, terms: Partial<Terms> = {}) =>
  openContest(
    { text, clues: [], score: 'context', steps: RACE_DEFAULTS.steps, temperature: null, ...terms },
    { language: async () => language, lexicon: async () => language.lexicon },
  );
