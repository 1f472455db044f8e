import { createContext } from 'react';

/** Lists the settings behind a view's plots. It is asked only when a picture is saved. */
export const SettingsLine = createContext<() => string[]>(() => []);

/** The phrases that apply, without those that a condition has ruled out. */
export const phrases = (...all: (string | false | null | undefined)[]): string[] =>
  all.filter((phrase): phrase is string => Boolean(phrase));
