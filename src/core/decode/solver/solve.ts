// The solver's pipeline. Each stage has a folder:
//
//   hypotheses  what the paste may be: its plain parts, its codes, its cipher and its language
//   schedule    which hypothesis is searched next, how hard, and when to stop
//   search      runs one such step, with the cipher's own search
//   rank        puts every reading on one scale
//   confidence  the probability that the best reading is right
//   answer      writes that reading out
import { FIRST_CIPHER, OTHER_CIPHERS } from '../ciphers';
import { InputError, TooManySymbols } from '../../input-error';
import { FIRST_LANGUAGE, OTHER_LANGUAGES, type LanguageId } from '../language/languages';
import type { LoadLanguage } from '../language/model/model-loader';
import { checkMessageLength } from '../../limits';
import { answerOf, type Answer } from './answer';
import { unsolved } from './answer/unsolved';
import { hypothesesOf, type Hypothesis } from './hypotheses';
import type { Parse } from './hypotheses/parse';
import { parsesOf } from './hypotheses/parses';
import { PARAMETERS, type Parameters } from './parameters';
import type { Puzzle } from './puzzle';
import type { Listing } from './schedule/listing';
import { SearchScheduler } from './schedule/scheduler';
import { STAGES } from './schedule/stages';
import { runTask, type Result } from './search/run-task';

/** The search, at one of its pauses. */
export interface Pause {
  trying?: Pick<Hypothesis, 'cipher' | 'language'>;
  /** Writes out the best answer so far, if there is one. */
  soFar(): Answer | undefined;
}

export type Solving<End = Answer> = AsyncGenerator<Pause, End, void>;

interface Search {
  scheduler: SearchScheduler;
  /** The full models that could not be loaded. The quick model's reading then stands. */
  failures: Map<LanguageId, unknown>;
}

/** What the user has left open, likeliest first. */
function listingsFor({ language, cipher }: Puzzle): Listing[] {
  const languages = language ? [language] : [FIRST_LANGUAGE, ...OTHER_LANGUAGES];
  const groups = cipher ? [[cipher]] : [[FIRST_CIPHER], OTHER_CIPHERS];
  return languages.flatMap((id, i) =>
    groups.map((ciphers): Listing => ({ stage: 'list', language: id, isForeign: i > 0, ciphers })),
  );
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
  const scheduler = new SearchScheduler(parameters, listingsFor(puzzle));
  const { ranking } = scheduler;
  const parses = new Map<LanguageId, Parse[]>();
  const failures = new Map<LanguageId, unknown>();
  let refusal: InputError | undefined;

  async function list({ language: id, isForeign, ciphers }: Listing): Promise<Hypothesis[]> {
    const language = await load(id, 'quick');
    // Plain text beside the cipher may be in the message's language, or in the first.
    const own =
      parses.get(id) ?? parsesOf(puzzle, [...new Set([language, first])], parameters.paste);
    parses.set(id, own);
    const listed = hypothesesOf(own, ciphers, { language, isForeign });
    if (!refusal || refusal instanceof TooManySymbols) refusal = listed.refusal ?? refusal;
    return listed.hypotheses;
  }
  function answerWith(result?: Result): Answer | undefined {
    const latest = result ? ranking.with(result) : ranking;
    return latest.leader && answerOf(latest, parameters);
  }

  for (let step = scheduler.next(); step; step = scheduler.next()) {
    if (step.stage === 'list') {
      scheduler.add(await list(step));
      continue;
    }
    const { cipher, language } = step.hypothesis;
    if (failures.has(language)) continue;
    yield { trying: { cipher, language }, soFar: answerWith };
    const model = await load(language, STAGES[step.stage].tier).catch(
      (failure: unknown) => void failures.set(language, failure),
    );
    if (!model) continue;
    const running = runTask(step, model, ranking.toBeat, parameters);
    let pause = running.next();
    for (; !pause.done; pause = running.next()) {
      const resultSoFar = pause.value;
      yield {
        trying: { cipher, language },
        soFar: (): Answer | undefined => answerWith(resultSoFar()),
      };
    }
    if (pause.value) scheduler.record(pause.value);
  }
  if (!ranking.leader) throw refusal ?? new InputError('The clues do not fit this message.');
  return { scheduler, failures };
}

/** The same puzzle always gives the same answer, whatever the machine and whichever models it has ready. */
export async function* solve(
  puzzle: Puzzle,
  load: LoadLanguage,
  parameters: Parameters = PARAMETERS,
): Solving {
  const { scheduler, failures } = yield* search(puzzle, load, parameters);
  const answer = answerOf(scheduler.ranking, parameters);
  if (failures.has(answer.language.id)) {
    yield { soFar: (): Answer => answer };
    throw failures.get(answer.language.id);
  }
  // Someone who is steering the search must see where it leads, even to nonsense.
  const isSteered = puzzle.cipher ?? puzzle.key ?? puzzle.reading ?? puzzle.clues.length > 0;
  const isNonsense = answer.plausibility === 'poor' && !answer.doubt;
  return isNonsense && !isSteered ? unsolved(answer, scheduler, puzzle) : answer;
}

export async function solved<End>(solving: Solving<End>): Promise<End> {
  for (;;) {
    const step = await solving.next();
    if (step.done) return step.value;
  }
}
