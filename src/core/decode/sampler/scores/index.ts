import { LANGUAGES } from '../../language/languages';
import { readAsChapter } from '../../message/reading/read-message';
import type { ScoreId } from './catalog';
import { chapterScorer } from './chapter';
import { contextScorer } from './context';
import type { Models, Scorer, Subject } from './score';

export const SCORES: Record<ScoreId, (subject: Subject, models: Models) => Promise<Scorer>> = {
  context: async (subject, models) =>
    contextScorer(
      subject,
      await models.language(subject.language, LANGUAGES[subject.language].answerTier),
    ),
  chapter: async ({ text, kind }, models) =>
    chapterScorer(readAsChapter(text, kind), await models.lexicon()),
};
