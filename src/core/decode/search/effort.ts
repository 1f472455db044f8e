/** How hard a search tries: from a probe of a few milliseconds to all that it has. */
export type Depth = 0 | 1 | 2 | 3;

/** Up to this many letters, a text gets the full effort. */
const SHORT_TEXT = 60;

/** The work of a search at a depth, against a probe's: 1, 4, 9 or 16. */
export const effortAt = (depth: Depth): number => (depth + 1) ** 2;

/** The share of the keys that a text needs tried. A longer one leaves less in doubt, and each key takes longer. */
export const shareFor = (letters: number): number => Math.min(1, SHORT_TEXT / letters);
