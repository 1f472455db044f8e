import { english, type EnglishArrays } from '../english';
import type { Language } from '../language';
import { Lexicon, type LexiconArrays } from '../lexicon/lexicon';
import { openModelFile } from './model-file';
import FILES from './model-files.json';

export interface ModelFile {
  /** Relative to the app. The name carries a hash of the contents. */
  path: string;
  bytes: number;
}

export type OpenFile = (file: ModelFile) => Promise<ReadableStream<Uint8Array<ArrayBuffer>>>;

/** The quick tier is for a first answer while the full one loads. */
export type Tier = 'quick' | 'full';

/** The words and frequencies that score the chapter's chains. */
const loadLexicon = async (open: OpenFile): Promise<Lexicon> =>
  new Lexicon(await openModelFile<LexiconArrays>(await open(FILES.lexicon)));

export async function loadEnglish(tier: Tier, open: OpenFile): Promise<Language> {
  if (tier === 'quick') {
    const ngrams = open(FILES.quick).then(openModelFile<EnglishArrays>);
    return english(...(await Promise.all([loadLexicon(open), ngrams])));
  }
  const arrays = await openModelFile<EnglishArrays & LexiconArrays>(await open(FILES.full));
  return english(new Lexicon(arrays), arrays);
}
