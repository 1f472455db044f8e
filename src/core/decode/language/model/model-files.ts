import type { Tier } from '../description';
import type { LanguageId } from '../languages';
import FILES from './model-files.json' with { type: 'json' };

export interface ModelFile {
  /** Relative to the app. The name carries a hash of the contents. */
  path: string;
  bytes: number;
}

/** A model is the arrays of all its files. */
export const MODEL_FILES: Record<LanguageId, Record<Tier, ModelFile[]>> = FILES;
