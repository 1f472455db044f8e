import { CIPHER_IDS, type CipherId } from '../ciphers';
import { isKeyed } from '../ciphers/stage';
import { InputError, TooManySymbols } from '../../input-error';
import { FIRST_LANGUAGE, OTHER_LANGUAGES, type LanguageId } from '../language/languages';
import type { LoadLanguage } from '../language/model/model-loader';
import { checkMessageLength } from '../../limits';
import { answerOf, type Answer } from './answer';
import { hypothesesOf } from './hypotheses';
import type { Parse } from './hypotheses/parse';
import { parsesOf } from './hypotheses/parses';
import type { Parameters } from './parameters';
import type { Puzzle } from './puzzle';
import { isOuter, type Listing } from './schedule/step';
import { parsesUnder, stacksOver } from './hypotheses/stacks';
import type { Language } from '../language/language';
import { isPlainlyMixed } from './parts/stretches';
import { SearchScheduler } from './schedule/scheduler';
import { PASSES } from './schedule/passes';
import { runTask, type Result } from './schedule/run-task';

/** The search, at one of its pauses. */
export interface Pause {
  /** The keyed ciphers are from the outside in. */
  trying?: { ciphers: CipherId[]; language: LanguageId; progress: number };
  /** Writes out the best answer so far, if there is one. */
  soFar(): Answer | undefined;
}

export type Solving<End = Answer> = AsyncGenerator<Pause, End, void>;

export interface Search {
  scheduler: SearchScheduler;
  /** The full models that could not be loaded. The quick model's reading then stands. */
  failures: Map<LanguageId, unknown>;
}

/** In a longer paste, plain text is sought in the first language only, as each language would take a second. */
const LONGEST_REPARSED = 10_000;

/** A listing of the cipher for each language that the user has left open, likeliest first. */
const listingsOf = (cipher: CipherId, { language }: Puzzle, parses?: Parse[]): Listing[] =>
  (language ? [language] : [FIRST_LANGUAGE, ...OTHER_LANGUAGES]).map((id, i) => ({
    pass: 'list',
    cipher,
    language: id,
    isForeign: i > 0,
    parses,
  }));

/** Runs what the scheduler asks for, until it asks for nothing. */
export async function* search(
  puzzle: Puzzle,
  load: LoadLanguage,
  parameters: Parameters,
): Solving<Search> {
  checkMessageLength(puzzle.text);
  if (puzzle.text.trim() === '') throw new InputError('The message is empty.');
  const first = await load(puzzle.language ?? FIRST_LANGUAGE, 'quick');
  const scheduler = new SearchScheduler(parameters, puzzle);
  for (const cipher of puzzle.cipher ? [puzzle.cipher] : CIPHER_IDS)
    scheduler.addListings(listingsOf(cipher, puzzle));
  const { ranking } = scheduler;
  const parses = new Map<LanguageId, Parse[]>();
  const failures = new Map<LanguageId, unknown>();
  let refusal: InputError | undefined;

  function parsesIn(language: Language): Parse[] {
    if (language !== first && puzzle.text.length > LONGEST_REPARSED) return parsesIn(first);
    // Plain text beside the cipher may be in the message's language, or in the first.
    const own =
      parses.get(language.id) ??
      parsesOf(puzzle, [...new Set([language, first])], parameters.paste);
    parses.set(language.id, own);
    return own;
  }

  async function list({ cipher, language: id, isForeign, parses: under }: Listing): Promise<void> {
    const language = await load(id, 'quick');
    const own = under ?? parsesIn(language);
    const listed = await hypothesesOf(own, cipher, { language, isForeign });
    if (!refusal || refusal instanceof TooManySymbols) refusal = listed.refusal ?? refusal;
    // A clue is about the innermost stage, and must not rule out an outer one.
    const unclued = (): Parse[] => own.map((parse) => ({ ...parse, clues: [] }));
    const outer =
      isForeign || puzzle.clues.length === 0
        ? listed
        : await hypothesesOf(unclued(), cipher, { language, isForeign });
    scheduler.add(listed.hypotheses, isForeign ? [] : await stacksOver(outer.hypotheses, language));
  }

  function answerWith(result?: Result): Answer | undefined {
    const latest = result ? ranking.with(result) : ranking;
    return latest.leader && answerOf(latest, parameters);
  }

  for (let step = scheduler.next(); step; step = scheduler.next()) {
    if (step.pass === 'list') {
      await list(step);
      continue;
    }
    const { cipher, language } = step.hypothesis;
    if (failures.has(language)) continue;
    const outer = step.hypothesis.parse.stages.flatMap((stage) =>
      isKeyed(stage) ? stage.name : [],
    );
    const trying = {
      ciphers: [...outer, cipher, ...(isOuter(step) ? [step.inner] : [])],
      language,
      progress: scheduler.progress,
    };
    yield { trying, soFar: answerWith };
    if (isOuter(step)) {
      const searching = parsesUnder(step, PASSES[step.pass].depth, puzzle.clues);
      let pause = searching.next();
      for (; !pause.done; pause = searching.next()) yield { trying, soFar: answerWith };
      if (pause.value.length > 0)
        scheduler.addListings(listingsOf(step.inner, puzzle, pause.value));
      continue;
    }
    const model = await load(language, PASSES[step.pass].tier).catch(
      (failure: unknown) => void failures.set(language, failure),
    );
    if (!model) continue;
    const running = runTask(step, model, ranking.toBeat, parameters);
    let pause = running.next();
    for (; !pause.done; pause = running.next()) {
      const resultSoFar = pause.value;
      yield {
        trying,
        soFar: (): Answer | undefined => answerWith(resultSoFar()),
      };
    }
    if (!pause.value) continue;
    scheduler.record(pause.value);
    // No one key will read such a message, and the search would only turn to ever stranger hypotheses.
    // But one part may only be plain text, so the likeliest division of the paste is tried first.
    const likeliest = ranking.asChance?.hypothesis.parse.text;
    const isTried = ranking.results.some(({ hypothesis }) => hypothesis.parse.text === likeliest);
    if (isTried && pause.value === ranking.leader && isPlainlyMixed(pause.value, parameters)) break;
  }
  if (!ranking.leader) throw refusal ?? new InputError('The clues do not fit this message.');
  return { scheduler, failures };
}
