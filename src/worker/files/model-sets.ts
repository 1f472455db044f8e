import { FIRST_LANGUAGE } from '../../core/decode/language/languages';
import { MODEL_FILES, type ModelFile } from '../../core/decode/language/model/model-files';

/** What a first answer needs. */
export const FIRST_FILES: ModelFile[] = MODEL_FILES[FIRST_LANGUAGE].quick;

/** Stored on any visit: English, and what tells languages apart. The rest is stored when first needed. */
export const OFFLINE_FILES: ModelFile[] = [
  ...FIRST_FILES,
  ...MODEL_FILES[FIRST_LANGUAGE].full,
  ...Object.values(MODEL_FILES).flatMap(({ quick }) => quick),
].filter(({ path }, i, all) => all.findIndex((file) => file.path === path) === i);
