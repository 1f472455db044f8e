/** Whether a text's spaces are word breaks, or its words must be found. */
export const SPACINGS = ['words', 'none'] as const;
export type Spacing = (typeof SPACINGS)[number];

/** All of a text but its letters. */
export interface Layout {
  /** One entry for each letter: 1 for a capital. */
  capitals: Uint8Array;
  /** The spaces and marks before each letter, and those after the last. */
  gaps: string[];
}

/** The letters from `start` up to `end`. */
export interface Word {
  start: number;
  end: number;
  /** In the lexicon, or NONE. */
  id: number;
}

export const mixesCases = ({ capitals }: Layout): boolean =>
  capitals.includes(0) && capitals.includes(1);
