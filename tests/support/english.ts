import { openFileIn } from '../../src/cli/app-folder';
import { loadEnglish, type Tier } from '../../src/core/language/model/model-loader';

export const english = (tier: Tier = 'full') => loadEnglish(tier, openFileIn('public'));

/** Written for these tests. */
export const PROSE =
  "The lighthouse keeper woke before dawn and climbed the narrow stairs to check the lamp. A thick fog had rolled in overnight, and he couldn't see the rocks below. " +
  'His daughter, who was just six years old, followed him with a quiet question about the ships. He explained that every captain would recognize their signal and turn away from danger.';
