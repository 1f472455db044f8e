// One score for a whole text hides a stretch that is wrong. So each stretch is judged, and what does not
// read is solved by itself: a slip, a key that changes, or another puzzle in the same paste.
import { InputError } from '../../../input-error';
import { LATIN } from '../../language/alphabet';
import { FIRST_LANGUAGE } from '../../language/languages';
import type { LoadLanguage } from '../../language/model/model-loader';
import { readCryptogram } from '../../message/cryptogram';
import type { Message } from '../../message/message';
import { mayBeOddText } from '../../message/odd-words';
import { likeliestSpacing } from '../../message/spacing';
import { answerOf, type Answer } from '../answer';
import { isIdentity } from '../answer/symbols';
import { asWritten, type Parse } from '../hypotheses/parse';
import type { Parameters } from '../parameters';
import type { Puzzle } from '../puzzle';
import type { Ranking } from '../rank/ranking';
import type { Result } from '../schedule/run-task';
import type { Solving } from '../search';
import { stretchesIn, withUnread } from './mark-unread';
import { searchParts } from './search-parts';
import { segmentsOf, type Cutting, type Segment } from './segments';
import { isPlainlyMixed, readsInPart } from './stretches';
import { cycleOf, tracksOf, type Finding } from './tracks';
import { answerOfSegments } from './write-parts';

/** A longer message is judged, but not cut, as every key is tried on all of it at every phase. */
const LONGEST_CUT = 20_000;

/** So many of the best results are asked whether they read in part. */
const MOST_WEIGHED = 20;

/** The search of the whole paste, and its answer unless that is nonsense. */
interface Whole {
  ranking: Ranking;
  whole: Answer | undefined;
}

function lettersIn(parse: Parse): Message | undefined {
  try {
    return readCryptogram(parse, LATIN);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/**
 * The best result that reads in part, with one key and no reversal if there is such a one. A stranger one may lead only
 * because its sample has missed the damage.
 */
function plainestReading({ results }: Ranking, parameters: Parameters): Result | undefined {
  const reading = results
    .slice(0, MOST_WEIGHED)
    .filter((result) => readsInPart(result, parameters));
  const isPlain = ({ hypothesis: { parse, problem } }: Result): boolean =>
    !parse.isFallback && !problem.reversal && parse.keyLogp === 0;
  return reading.find(isPlain) ?? reading[0];
}

/** Where no reading of the whole reads anywhere, so that there is no first key. */
async function* fromNoKey(
  puzzle: Puzzle,
  parse: Parse,
  load: LoadLanguage,
  parameters: Parameters,
): Solving<Answer | undefined> {
  const message = lettersIn(parse);
  if (!message || message.symbols.length > LONGEST_CUT) return undefined;
  const language = await load(puzzle.language ?? FIRST_LANGUAGE, 'quick');
  const cutting = {
    message,
    spacing: puzzle.spacing ?? likeliestSpacing(message),
    language,
    parameters,
  };
  const segments = yield* searchParts(
    [],
    { clues: [], cipher: puzzle.cipher, language: language.id },
    cutting,
    load,
  );
  const isSure = segments.some(({ track }) => track?.finding.answer.plausibility === 'good');
  return isSure ? answerOfSegments(segments, parse, cutting) : undefined;
}

/** Whether the segments are all one key's at one phase, and it reads as the whole answer does. */
function addsNothing(segments: Segment[], own: Uint8Array | undefined): boolean {
  const read = segments.filter(({ track }) => track);
  return read.every(
    ({ start, end, track }) =>
      track === read[0].track &&
      track?.letters?.subarray(start, end).every((letter, i) => letter === own?.[start + i]),
  );
}

/** Undefined if the answer for the whole stands as it is. */
export async function* inParts(
  puzzle: Puzzle,
  { ranking, whole }: Whole,
  load: LoadLanguage,
  parameters: Parameters,
): Solving<Answer | undefined> {
  // It reads well all through, and is only too short to settle its key.
  if (whole?.doubt && !isPlainlyMixed(ranking.results[0], parameters)) return undefined;
  // A key or a clue is for the whole message.
  const maySearch = puzzle.key === undefined && puzzle.clues.length === 0;
  const leader =
    whole?.plausibility === 'good' ? ranking.results[0] : plainestReading(ranking, parameters);
  if (!leader)
    return maySearch
      ? yield* fromNoKey(
          puzzle,
          ranking.asChance?.hypothesis.parse ?? asWritten(puzzle),
          load,
          parameters,
        )
      : undefined;

  const { language } = leader;
  const answer = (leader === ranking.leader && whole) || answerOf(ranking.only(leader), parameters);
  const { message, spacing, parse } = answer;
  // The odd words of a log or a command are no unread stretch.
  const isPlain = answer.plausibility === 'good' && isIdentity(answer.symbols);
  if (isPlain && mayBeOddText(language, message)) return undefined;
  const stretches = stretchesIn(answer, language, parameters);
  const isAllRead = stretches.every(({ isRead }) => isRead);
  const cycle = message.symbols.length <= LONGEST_CUT ? cycleOf(answer) : undefined;
  let verdict: Pick<Answer, 'probability' | 'plausibility'> = answer;
  // A slip near either end may spoil too few letters to be marked, so a key with phases is always tried at them.
  if (cycle !== undefined && (!isAllRead || (cycle > 1 && cycle < Infinity))) {
    const cutting: Cutting = { message, spacing, language, parameters };
    const finding = {
      answer,
      span: [0, message.symbols.length],
      keyLogp: leader.candidates[0].keyLogp,
      restore: leader.hypothesis.cryptanalysis.restore,
      isRefit: false,
    } satisfies Finding;
    const tracks = tracksOf(finding, true, message, language, parameters);
    const told = { clues: [], cipher: puzzle.cipher, language: language.id };
    const segments =
      maySearch && !isAllRead
        ? yield* searchParts(tracks, told, cutting, load)
        : segmentsOf(tracks, cutting);
    if (!addsNothing(segments, tracks[0].letters))
      return answerOfSegments(segments, parse, cutting);
    verdict = segments.find(({ track }) => track)?.track?.finding.answer ?? answer;
  }
  if (!isAllRead && maySearch && parse.plainSpans.length > 0) {
    // What was set aside as plain may be other puzzles.
    const again = yield* fromNoKey(puzzle, asWritten(puzzle), load, parameters);
    if (again?.plausibility === 'good') return again;
  }
  if (isAllRead || !stretches.some(({ isRead }) => isRead)) return undefined;
  return verdict.plausibility === 'poor' && answer !== whole
    ? undefined
    : withUnread(answer, stretches, verdict, parameters);
}
