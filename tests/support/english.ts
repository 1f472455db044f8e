import { openFileIn } from '../../src/cli/app-folder';
import type { Tier } from '../../src/core/decode/language/description';
import { languageLoader } from '../../src/core/decode/language/model/model-loader';
import { solve, solved } from '../../src/core/decode/solver/solve';

export const load = languageLoader(openFileIn('public'));
export const english = (tier: Tier = 'full') => load('en', tier);
export const models = { language: load, lexicon: async () => (await english('quick')).lexicon };

/** As the command solves it. */
export const answerFor = (text: string, more = {}) =>
  solved(solve({ text, clues: [], ...more }, load));

/** Written for these tests. */
export const PROSE =
  "The lighthouse keeper woke before dawn and climbed the narrow stairs to check the lamp. A thick fog had rolled in overnight, and he couldn't see the rocks below. " +
  'His daughter, who was just six years old, followed him with a quiet question about the ships. He explained that every captain would recognize their signal and turn away from danger.';
