/**
 * ln p of one given slip in a word. A careful writer makes any kind, but seldom. A loose speller
 * often makes the kinds that come of spelling by ear.
 */
export const SLIP_LOGP = {
  dropped: { careful: -7.5, loose: -3.8 },
  swapped: { careful: -7.5, loose: -4.3 },
  /** A loose speller only doubles a letter. */
  added: { careful: -10.5, loose: -4 },
  /** A loose speller only writes a letter that sounds alike. */
  changed: { careful: -10.5, loose: -3.6 },
  /** For a careful writer this is just a dropped letter. */
  droppedSilent: { loose: -2.8 },
};
