import { createContext } from 'react';

export type WorkKind = 'message' | 'table' | 'lexicon' | 'formula';

/** Something that the user entered, and that something else has since taken the place of. */
export interface RestoreOffer {
  kind: WorkKind;
  /** Its text, or its file's name. */
  label: string;
  /** Whether it is the setter's side of the puzzle that is on show. */
  isOwnPuzzle: boolean;
  restore(): void;
}

/** The latest of each kind comes first. */
export const RestoreOffers = createContext<RestoreOffer[]>([]);
