import type { CipherId } from '../../ciphers';
import type { LanguageId } from '../../language/languages';
import type { Parse } from '../hypotheses/parse';
import type { Stack } from '../hypotheses/stacks';
import type { Task } from './run-task';

/** To list the hypotheses of one kind of cipher in one language. Most pastes need only the first listing. */
export interface Listing {
  pass: 'list';
  cipher: CipherId;
  language: LanguageId;
  isForeign: boolean;
  /** What lies under an outer key. Without them, the paste's own parses are meant. */
  parses?: Parse[];
}

/** To search for the outer key of a stack. */
export interface OuterTask extends Stack {
  pass: 'outer' | 'outerWide';
}

export type Step = Listing | OuterTask | Task;

export const isOuter = (step: Step): step is OuterTask => 'inner' in step;
