import type { Tier } from '../description';
import { languageFrom, type Language } from '../language';
import type { LanguageId } from '../languages';
import { openModelFile } from './model-file';
import { MODEL_FILES, type ModelFile } from './model-files';

export type { ModelFile };
export type OpenFile = (file: ModelFile) => Promise<ReadableStream<Uint8Array<ArrayBuffer>>>;

export type LoadLanguage = (id: LanguageId, tier: Tier) => Promise<Language>;

export async function loadLanguage(id: LanguageId, tier: Tier, open: OpenFile): Promise<Language> {
  const parts = MODEL_FILES[id][tier].map(async (file) => openModelFile(await open(file)));
  return languageFrom(id, Object.assign({}, ...(await Promise.all(parts))));
}

/** Loads each model once. */
export function languageLoader(open: OpenFile): LoadLanguage {
  const loaded = new Map<string, Promise<Language>>();
  return (id, tier) => {
    const language = loaded.get(id + tier) ?? loadLanguage(id, tier, open);
    loaded.set(id + tier, language);
    return language;
  };
}
