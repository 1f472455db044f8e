import { messageOf } from '../../core/input-error';
import type { Tier } from '../../core/decode/language/description';
import type { Language } from '../../core/decode/language/language';
import { FIRST_LANGUAGE, LANGUAGES, type LanguageId } from '../../core/decode/language/languages';
import { MODEL_FILES } from '../../core/decode/language/model/model-files';
import { loadLanguage } from '../../core/decode/language/model/model-loader';
import type { Files } from '../protocol';

export interface Loading {
  name: string;
  share: number;
}

interface Held {
  id: LanguageId;
  tier: Tier;
  language: Promise<Language>;
  isReady: boolean;
}

/** Beside English, which every search begins with. More would only fill the worker's memory. */
const MOST_FULL_MODELS = 2;

/** The models in this worker, the latest used first. A failure is not held. */
let held: Held[] = [];

const find = (id: LanguageId, tier: Tier): Held | undefined =>
  held.find((model) => model.id === id && model.tier === tier);

function release(id: LanguageId, tier: Tier): void {
  held = held.filter((model) => model !== find(id, tier));
}

function read(files: Files, id: LanguageId, tier: Tier): Held {
  const language = loadLanguage(id, tier, async (file) => (await files.model(file)).stream()).then(
    (loaded) => ((model.isReady = true), loaded),
    (cause: unknown) => {
      release(id, tier);
      throw new Error(messageOf(cause).replace('language model', `${LANGUAGES[id].name} $&`), {
        cause,
      });
    },
  );
  const model: Held = { id, tier, language, isReady: false };
  return model;
}

export function languageIn(files: Files, id: LanguageId, tier: Tier): Promise<Language> {
  const model = find(id, tier) ?? read(files, id, tier);
  held = [model, ...held.filter((other) => other !== model)];
  const evictable = held.filter((other) => other.tier === 'full' && other.id !== FIRST_LANGUAGE);
  const stalest = evictable[MOST_FULL_MODELS];
  if (stalest) release(stalest.id, 'full');
  return model.language;
}

/** The full model that is on its way, if any. */
export async function loading(files: Files): Promise<Loading | undefined> {
  const [latest] = held;
  if (!latest || latest.isReady || latest.tier === 'quick') return undefined;
  const share = await files.progress(MODEL_FILES[latest.id].full);
  return { name: LANGUAGES[latest.id].name, share };
}
