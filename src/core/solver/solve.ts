// The solver's pipeline. Each stage has a folder:
//
//   hypotheses  what the paste may be: its plain parts, its codes, its cipher and its language
//   schedule    which hypothesis is searched next, how hard, and when to stop
//   search      runs one such step, with the cipher's own search
//   rank        puts every reading on one scale
//   confidence  the probability that the best reading is right
//   answer      writes that reading out
import { InputError } from '../input-error';
import type { Language } from '../language/language';
import { FIRST_LANGUAGE, OTHER_LANGUAGES, type LanguageId } from '../language/languages';
import type { LoadLanguage } from '../language/model/model-loader';
import { checkMessageLength } from '../limits';
import { answerOf, type Answer } from './answer';
import { unsolved } from './answer/unsolved';
import { hypothesesIn } from './hypotheses';
import { PARAMETERS, type Parameters } from './parameters';
import type { Puzzle } from './puzzle';
import { otherCipherIn } from './rank/other-ciphers';
import { SearchScheduler } from './schedule/scheduler';
import { STAGES } from './schedule/stages';
import { runTask } from './search/run-task';

/** Pauses now and then, with a function that writes out the best answer so far, if there is one. */
export type Solving<End = Answer> = AsyncGenerator<() => Answer | undefined, End, void>;

interface Search {
  scheduler: SearchScheduler;
  first: Language;
  /** The full models that could not be loaded. The quick model's reading then stands. */
  failures: Map<LanguageId, unknown>;
}

/** Runs what the scheduler asks for, until it asks for nothing. */
export async function* search(
  puzzle: Puzzle,
  load: LoadLanguage,
  parameters: Parameters,
): Solving<Search> {
  checkMessageLength(puzzle.text);
  if (puzzle.text.trim() === '') throw new InputError('The message is empty.');
  const first = await load(puzzle.language ?? FIRST_LANGUAGE, 'quick');
  const scheduler = new SearchScheduler(parameters, puzzle.language ? [] : OTHER_LANGUAGES);
  const { ranking } = scheduler;
  const { hypotheses, refusal } = hypothesesIn(puzzle, first, first, parameters);
  const failures = new Map<LanguageId, unknown>();
  const soFar = (): Answer | undefined => ranking.leader && answerOf(ranking, parameters);
  scheduler.add(hypotheses);

  for (let step = scheduler.next(); step; step = scheduler.next()) {
    yield soFar;
    if (step.stage === 'expand') {
      scheduler.add(
        hypothesesIn(puzzle, await load(step.language, 'quick'), first, parameters).hypotheses,
      );
      continue;
    }
    const { language } = step.hypothesis;
    if (failures.has(language)) continue;
    const model = await load(language, STAGES[step.stage].tier).catch(
      (failure: unknown) => void failures.set(language, failure),
    );
    if (!model) continue;
    const running = runTask(step, model, ranking.toBeat, parameters);
    let pause = running.next();
    for (; !pause.done; pause = running.next()) yield soFar;
    if (pause.value) scheduler.record(pause.value);
  }
  if (!ranking.leader) throw refusal ?? new InputError('The clues do not fit this message.');
  return { scheduler, first, failures };
}

/** The same puzzle always gives the same answer, whatever the machine and whichever models it has ready. */
export async function* solve(
  puzzle: Puzzle,
  load: LoadLanguage,
  parameters: Parameters = PARAMETERS,
): Solving {
  const { scheduler, first, failures } = yield* search(puzzle, load, parameters);
  const answer = answerOf(scheduler.ranking, parameters);
  if (failures.has(answer.language.id)) {
    yield (): Answer => answer;
    throw failures.get(answer.language.id);
  }
  if (answer.plausibility === 'good' || puzzle.reading || puzzle.clues.length > 0) return answer;
  const other = otherCipherIn(scheduler.ranking, first);
  return other ? unsolved(other.hypothesis, first, other.looksLike) : answer;
}

export async function solved<End>(solving: Solving<End>): Promise<End> {
  for (;;) {
    const step = await solving.next();
    if (step.done) return step.value;
  }
}
