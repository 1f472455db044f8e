import type { Description } from '../description';
import { dutch } from './dutch';
import { english } from './english';
import { french } from './french';
import { german } from './german';
import { italian } from './italian';
import { portuguese } from './portuguese';
import { spanish } from './spanish';

/** By ISO 639-1 code. The first is tried first, and wins a tie. */
export const LANGUAGES = {
  en: english,
  es: spanish,
  fr: french,
  de: german,
  it: italian,
  pt: portuguese,
  nl: dutch,
} satisfies Record<string, Description>;

export type LanguageId = keyof typeof LANGUAGES;
export const LANGUAGE_IDS = Object.keys(LANGUAGES) as LanguageId[];
export const [FIRST_LANGUAGE, ...OTHER_LANGUAGES] = LANGUAGE_IDS;

export type LanguageChoice = LanguageId | 'auto';
export const LANGUAGE_CHOICES: LanguageChoice[] = ['auto', ...LANGUAGE_IDS];

/** Undefined if it is to be detected. */
export const languageOf = (choice: LanguageChoice): LanguageId | undefined =>
  choice === 'auto' ? undefined : choice;
