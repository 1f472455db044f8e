import { create } from 'zustand';

export type WorkKind = 'message' | 'table' | 'lexicon' | 'formula';

/** Something that the user entered, and that something else has since taken the place of. */
export interface EarlierWork {
  kind: WorkKind;
  /** Its text, or its file's name. */
  label: string;
  restore(): void;
}

/** The latest of each kind comes first. */
export const useEarlierWork = create<EarlierWork[]>(() => []);
