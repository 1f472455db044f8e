import type { Description } from '../description';
import { english } from './english';

/** By ISO 639-1 code. The first is tried first, and wins a tie. */
export const LANGUAGES = { en: english } satisfies Record<string, Description>;

export type LanguageId = keyof typeof LANGUAGES;
export const LANGUAGE_IDS = Object.keys(LANGUAGES) as LanguageId[];

export type LanguageChoice = LanguageId | 'auto';
export const LANGUAGE_CHOICES: LanguageChoice[] = ['auto', ...LANGUAGE_IDS];

/** Nothing if it is to be detected. */
export const languageOf = (choice: LanguageChoice): LanguageId | undefined =>
  choice === 'auto' ? undefined : choice;
