import type { LanguageId } from '../../language/languages';
import { obscenitiesIn } from '../../language/words/obscenities';
import type { Answer } from '.';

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
