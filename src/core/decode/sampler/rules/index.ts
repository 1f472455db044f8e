import { fromCipher } from './from-cipher';
import { fromText } from './from-text';
import { fromTextCorrected } from './from-text-corrected';
import { wholeWord } from './whole-word';

/** A rule's id appears in links and seeds its random stream, so it never changes. */
export const RULES = {
  cipher: fromCipher,
  text: fromText,
  corrected: fromTextCorrected,
  word: wholeWord,
};

export type RuleId = keyof typeof RULES;
export const RULE_IDS = Object.keys(RULES) as RuleId[];
