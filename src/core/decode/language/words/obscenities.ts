import { fold } from '../alphabet';
import { LANGUAGES, type LanguageId } from '../languages';
import OBSCENITIES from '../languages/obscenities.json' with { type: 'json' };

/** Each language has its own list, as "con" is rude in French and "with" in Spanish. */
export function obscenitiesIn(text: string, language: LanguageId): string[] {
  const words = new Set(fold(text, LANGUAGES[language].alphabet).match(/\p{L}+/gu));
  return OBSCENITIES[language].split(' ').filter((word) => words.has(word));
}
