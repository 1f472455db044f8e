import { InputError } from './input-error';

export const LIMITS = {
  messageCharacters: 100_000,
  messageSymbols: 120,
  tableMegabytes: 100,
  tableRows: 1_000_000,
  predictors: 200,
  additions: 20,
  /** Predictors and their powers together. */
  terms: 600,
  degree: 12,
  lexiconWords: 1_000_000,
  formulaCharacters: 1_000,
  formulaDepth: 50,
  formulaVariables: 10,
  formulaParameters: 20,
  iterations: 5_000,
  chainSteps: 100_000_000,
} as const;

export function checkLimit(subject: string, actual: number, limit: number, unit: string): void {
  if (actual <= limit) return;
  throw new InputError(`${subject} is over the limit of ${limit.toLocaleString('en-US')} ${unit}.`);
}

export function checkFileSize(bytes: number): void {
  checkLimit('The file', bytes / 2 ** 20, LIMITS.tableMegabytes, 'MB');
}

export function checkSymbolCount(count: number, kind: string): void {
  const subject = `The message, with ${count} different ${kind},`;
  checkLimit(subject, count, LIMITS.messageSymbols, 'different symbols');
}

export function checkMessageLength(text: string): void {
  // An emoji takes several code units but is one character to the user.
  let characters = text.length;
  if (characters > LIMITS.messageCharacters && characters <= 16 * LIMITS.messageCharacters) {
    characters = text.replace(/\u200d.|\p{M}|\p{Emoji_Modifier}/gu, '').replace(/./gsu, '.').length;
  }
  checkLimit('The message', characters, LIMITS.messageCharacters, 'characters');
}
