/** Apart from the scores themselves, so that the page can name them without loading them. */
export const SCORE_NAMES = { context: 'In context', chapter: 'The book’s' };

/** A score's id appears in links, so it never changes. */
export type ScoreId = keyof typeof SCORE_NAMES;
export const SCORE_IDS = Object.keys(SCORE_NAMES) as ScoreId[];
