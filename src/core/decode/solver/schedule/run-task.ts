import type { Candidate, KeySearch } from '../../ciphers/key-search';
import type { Language } from '../../language/language';
import { looselySpelt } from '../../language/words/misspelling';
import type { Hypothesis } from '../hypotheses';
import type { Parameters } from '../parameters';
import { logJointOf } from '../rank/log-joint';
import { PASSES, type PassName } from './passes';

/** One pass in the search of one hypothesis. */
export type Task =
  | { hypothesis: Hypothesis; pass: 'probe' }
  | { hypothesis: Hypothesis; pass: Exclude<PassName, 'probe'>; previous: Result };

export interface Result {
  task: Task;
  hypothesis: Hypothesis;
  isLoose: boolean;
  /** The model that scored it. */
  language: Language;
  search: KeySearch;
  /** Best first, and never empty. */
  candidates: Candidate[];
  /** Of the best candidate. */
  logJoint: number;
}

/** How many keys a search under a new model takes over from the one before. */
const SEEDS = 20;
const MOST_CANDIDATES = 500;

function searchFor(task: Task, language: Language): KeySearch {
  const { problem } = task.hypothesis;
  if (task.pass === 'probe') return problem.startSearch(language, []);
  const { previous } = task;
  if (previous.language === language) return previous.search;
  return problem.startSearch(language, previous.candidates.slice(0, SEEDS));
}

/**
 * Pauses whenever it may have a better key, with a function that gives the result so far. There is none if
 * the clues allow no key at all. `toBeat` is the log joint of the best reading before this task.
 */
export function* runTask(
  task: Task,
  model: Language,
  toBeat: number,
  parameters: Parameters,
): Generator<() => Result | undefined, Result | undefined, void> {
  const { hypothesis, pass } = task;
  const isLoose = pass === 'loose';
  const language = isLoose ? looselySpelt(model) : model;
  const search = searchFor(task, language);
  const logJoint = (best: Candidate): number =>
    logJointOf(hypothesis, best, parameters) + (isLoose ? parameters.choices.looseLogPrior : 0);
  function result(): Result | undefined {
    if (!search.best) return undefined;
    const candidates = search.ranked().slice(0, MOST_CANDIDATES);
    return {
      task,
      hypothesis,
      isLoose,
      language,
      search,
      candidates,
      logJoint: logJoint(candidates[0]),
    };
  }

  for (const _pause of search.run(PASSES[pass].depth)) yield result;
  const wasLeading = pass !== 'probe' && task.previous.logJoint >= toBeat;
  if (search.best && (wasLeading || logJoint(search.best) >= toBeat)) search.findKeyword?.();
  return result();
}
