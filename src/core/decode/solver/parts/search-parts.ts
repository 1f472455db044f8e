import type { LoadLanguage } from '../../language/model/model-loader';
import type { Span } from '../../message/spans';
import { answerOf } from '../answer';
import { confidenceIn } from '../confidence/probability';
import type { Puzzle } from '../puzzle';
import type { Solving } from '../search';
import { stretchesIn } from './mark-unread';
import { searchAlone } from './search-alone';
import { segmentsOf, type Cutting, type Segment } from './segments';
import { isWholeLines, refitSpan, spansIn, textOfSpan } from './spans';
import { readsInPart } from './stretches';
import { cycleOf, tracksOf, type Finding, type Track } from './tracks';

/** So many searches may find nothing before any has found a key, and then for each key. */
const MOST_FAILURES = { first: 3, aKey: 2 };
const MOST_SEARCHES = 60;

/** Solves one span by itself. Undefined if no stretch of it reads. */
async function* solveSpan(
  span: Span,
  told: Omit<Puzzle, 'text'>,
  cutting: Cutting,
  load: LoadLanguage,
): Solving<Omit<Finding, 'isRefit'> | undefined> {
  const { message, parameters } = cutting;
  const ranking = yield* searchAlone(
    { ...told, text: textOfSpan(message, span) },
    load,
    parameters,
  );
  if (!ranking) return undefined;
  const [leader] = ranking.results;
  const isPoor = confidenceIn(ranking, parameters).plausibility === 'poor';
  if (isPoor && !readsInPart(leader, parameters)) return undefined;
  return {
    answer: answerOf(ranking, parameters),
    span,
    keyLogp: leader.candidates[0].keyLogp,
    restore: leader.hypothesis.cryptanalysis.restore,
  };
}

/**
 * Sends each stretch that no track reads back to the solver, and adds the tracks of what it finds. The keys
 * that are known already have been tried there first, at every phase. `told` is what each search is told.
 */
export async function* searchParts(
  known: Track[],
  told: Omit<Puzzle, 'text'>,
  cutting: Cutting,
  load: LoadLanguage,
): Solving<Segment[]> {
  const { message, language, parameters } = cutting;
  let tracks = known;
  const tried = new Set([`0,${message.symbols.length}`]);
  const isNew = (span: Span | undefined): span is Span =>
    span !== undefined && !tried.has(span.join());
  for (let failures = 0; tried.size <= MOST_SEARCHES;) {
    const segments = segmentsOf(tracks, cutting);
    const findings = [...new Set(segments.flatMap(({ track }) => track?.finding ?? []))];
    const refitted = findings.find((finding) => isNew(refitSpan(finding, segments)));
    const span = refitted
      ? refitSpan(refitted, segments)
      : segments.flatMap((segment) => (segment.track ? [] : spansIn(segment, message))).find(isNew);
    if (!span || failures >= MOST_FAILURES.first + MOST_FAILURES.aKey * findings.length) break;
    tried.add(span.join());
    const found = yield* solveSpan(span, told, cutting, load);
    const isAligned =
      found?.answer.parse.stages.length === 0 && cycleOf(found.answer) !== undefined;
    // A reading that is not sure may still show where its key holds. One that has to be taken whole must be a puzzle of its own.
    const isUseful = isAligned
      ? found.answer.probability >=
        Math.min(refitted?.answer.probability ?? 0, parameters.choices.good)
      : found?.answer.plausibility === 'good' &&
        !refitted &&
        isWholeLines(span, message) &&
        stretchesIn(found.answer, language, parameters).every(({ isRead }) => isRead);
    if (!found || !isUseful) {
      failures++;
      continue;
    }
    const own = tracksOf(
      { ...found, isRefit: refitted !== undefined },
      isAligned,
      message,
      language,
      parameters,
    );
    tracks = [...tracks.filter(({ finding }) => finding !== refitted), ...own];
  }
  return segmentsOf(
    tracks.filter(({ finding }) => finding.answer.plausibility !== 'poor'),
    cutting,
  );
}
