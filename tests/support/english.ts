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

/** Over 300 letters, which a stack of two keys needs, and no J, which a square lacks. */
export const LONG_PROSE =
  'The market opened early on the morning after the storm, and the first traders found their stalls lying flat across the square. ' +
  'They worked together without a word until every roof was standing again, and then the baker brought out a basket of warm rolls. ' +
  'By noon the street was as crowded as ever, and a stranger would never have guessed that anything had happened there during the night.';
