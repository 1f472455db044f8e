import { fold } from '../../language/alphabet';
import { LANGUAGES, type LanguageId } from '../../language/languages';
import OBSCENITIES from '../../language/languages/obscenities.json' with { type: 'json' };
import type { Answer } from '.';

/** Each language has its own list, as "con" is rude in French and "with" in Spanish. */
function obscenitiesIn(text: string, language: LanguageId): string[] {
  const words = new Set(fold(text, LANGUAGES[language].alphabet).match(/\p{L}+/gu));
  return OBSCENITIES[language].split(' ').filter((word) => words.has(word));
}

/** Drops each other reading that has an obscenity which the best one lacks. */
export function withoutObscenities(answer: Answer): Answer {
  const { best, alternatives, doubt, rivals } = answer;
  const isDecent = (text: string, language: LanguageId = answer.language.id): boolean => {
    const found = obscenitiesIn(text, language);
    const allowed = found.length > 0 ? obscenitiesIn(best.text, language) : [];
    return found.every((word) => allowed.includes(word));
  };
  return {
    ...answer,
    alternatives: alternatives.filter(({ text }) => isDecent(text)),
    doubt: doubt && { ...doubt, rivals: doubt.rivals.filter((text) => isDecent(text)) },
    rivals: rivals.filter(({ text, id }) => isDecent(text, id)),
  };
}
