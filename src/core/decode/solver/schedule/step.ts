import type { Parameters } from '../parameters';
import { PASSES } from './passes';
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
interface OuterTask extends Stack {
  pass: 'outer' | 'outerWide';
}

export type Step = Listing | OuterTask | Task;

export const isOuter = (step: Step): step is OuterTask => 'inner' in step;

/** In the units of `PASSES`: any listing, and each character of the paste for it; loading a model; a cheap step, and a dear one. */
export const COSTS = { listing: 0.03, aCharacter: 1e-5, fullModel: 2, cheap: 0.15, dear: 1 };

export function costOf(step: Step, pasteLength: number): number {
  if (step.pass === 'list') return COSTS.listing + COSTS.aCharacter * pasteLength;
  const [pass, { cost }] = [PASSES[step.pass], step.hypothesis.problem];
  return typeof cost === 'number' ? pass.cost * cost : cost(pass.depth);
}

/** Another language is never cheap, as it needs a model loaded, and nor is a hypothesis that supposes several rare things. */
export function isCheap(step: Step, { screening }: Parameters): boolean {
  if (step.pass === 'list') return !step.isForeign;
  const { isForeign, logPrior } = step.hypothesis;
  return (
    step.pass === 'probe' &&
    !isForeign &&
    logPrior >= screening.plainLogPrior &&
    costOf(step, 0) <= COSTS.cheap
  );
}
