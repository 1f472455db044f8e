import type { ScoreId } from './catalog';
import { chapterScorer } from './chapter';
import { contextScorer } from './context';
import type { Models, Scorer, Subject } from './score';

export const SCORES: Record<ScoreId, (subject: Subject, models: Models) => Promise<Scorer>> = {
  context: async (subject, models) => contextScorer(subject, await models.language()),
  chapter: async ({ message }, models) => chapterScorer(message, await models.lexicon()),
};
