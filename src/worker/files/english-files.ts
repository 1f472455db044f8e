import FILES from '../../core/language/model/model-files.json' with { type: 'json' };
import type { ModelFile } from '../../core/language/model/model-loader';

/** What a first answer needs. */
export const FIRST_FILES: ModelFile[] = [FILES.lexicon, FILES.quick];

/** Stored on any visit. Every other model is stored when it is first needed. */
export const OFFLINE_FILES: ModelFile[] = [...FIRST_FILES, FILES.full];
