import type { RuleId } from './rules';
import type { ScoreId } from './scores/catalog';

/** For the app and the command alike. All but the score are the chapter's. */
export const RACE_DEFAULTS: { score: ScoreId; rules: RuleId[]; seed: number; steps: number } = {
  score: 'context',
  rules: ['cipher', 'text'],
  seed: 4,
  steps: 250_000,
};
