// Parts are cut from one run of symbols. But a paste may also hold puzzles in different symbols, such as Morse, Base64
// and letters, so its paragraphs are solved by themselves where the answer for the whole has left any out.
import { codeOf } from '../../ciphers/codes';
import type { LoadLanguage } from '../../language/model/model-loader';
import { answerOf, type Answer } from '../answer';
import type { Parameters } from '../parameters';
import type { Puzzle } from '../puzzle';
import { stretchesIn } from '../parts/mark-unread';
import { searchAlone } from '../parts/search-alone';
import type { Solving } from '../search';
import { blocksOf, blocksWithoutLetters, sizeOf } from './cut';
import { answerOfPieces, pieceSlice, piecesOf, asPasted, unreadSize, type Piece } from './pieces';

const MOST_BLOCKS = 20;
/** So many blocks may fail before any has read. */
const MOST_FAILURES = 2;
/** Dates or coordinates may happen to spell a few words. */
const FEWEST_LETTERS = 16;

type SolveBlock = (text: string) => Solving<Answer | undefined>;

/** Reads the blocks of marks or digits that a good answer has passed on as they were. */
async function* withBlocksLeftOut(
  paste: string,
  answer: Answer,
  solveBlock: SolveBlock,
): Solving<[Piece[], Answer[]]> {
  const [pieces, answers] = [piecesOf(answer), [answer]];
  for (const span of blocksWithoutLetters(paste).slice(0, MOST_BLOCKS)) {
    const block = paste.slice(...span);
    const at = pieces.findIndex(({ text }) => text.includes(block));
    if (at < 0) continue;
    const own = yield* solveBlock(block);
    if (!own || own.best.stages.length === 0 || own.best.letters.length < FEWEST_LETTERS) {
      if (answers.length === 1) break;
      continue;
    }
    const start = pieces[at].text.indexOf(block);
    const [before, after] = [
      pieceSlice(pieces[at], 0, start),
      pieceSlice(pieces[at], start + block.length),
    ];
    pieces.splice(at, 1, before, ...piecesOf(own), after);
    answers.push(own);
  }
  return [pieces, answers.length > 1 ? answers : []];
}

/** Solves every block anew, unless that would leave as much unread as `answer` does. */
async function* blockByBlock(
  paste: string,
  answer: Answer | undefined,
  solveBlock: SolveBlock,
): Solving<[Piece[], Answer[]]> {
  const spans = blocksOf(paste);
  if (spans.length < 2 || spans.length > MOST_BLOCKS) return [[], []];
  const mostUnread = answer ? unreadSize(piecesOf(answer)) : Infinity;
  const [pieces, answers]: [Piece[], Answer[]] = [[], []];
  for (const [i, [start, end]] of spans.entries()) {
    const block = paste.slice(start, end);
    const own = yield* solveBlock(block);
    const before = paste.slice(spans[i - 1]?.[1] ?? 0, start);
    pieces.push(asPasted(before, 'good'), ...(own ? piecesOf(own) : [asPasted(block, 'poor')]));
    // A plain heading shows nothing of the rest.
    if (own && own.best.stages.length > 0) answers.push(own);
    const failures = pieces.filter((piece) => unreadSize([piece]) > 0).length;
    const isHopeless = answers.length === 0 && failures >= MOST_FAILURES;
    if (!own && (isHopeless || unreadSize(pieces) >= mostUnread)) return [[], []];
  }
  return [pieces, answers.sort((a, b) => sizeOf(b.best.text) - sizeOf(a.best.text))];
}

/** A twist is a guess about the symbols of one message, so it is in doubt once the paste has turned out to hold several. */
const sharesTwist = ({ parts, parse }: Answer): boolean =>
  parts !== undefined && parse.stages.some((stage) => codeOf(stage)?.isTwist);

/** Undefined if the `answer` for the whole stands as it is. There is none if that was nonsense. */
export async function* inBlocks(
  { text: paste, language }: Puzzle,
  answer: Answer | undefined,
  load: LoadLanguage,
  parameters: Parameters,
): Solving<Answer | undefined> {
  async function* solveBlock(text: string): Solving<Answer | undefined> {
    const ranking = yield* searchAlone({ text, language, clues: [] }, load, parameters);
    if (!ranking) return undefined;
    const own = answerOf(ranking, parameters);
    const isRead = (): boolean =>
      stretchesIn(own, ranking.results[0].language, parameters).every((stretch) => stretch.isRead);
    return own.plausibility === 'good' && isRead() ? own : undefined;
  }
  const [pieces, answers] = yield* answer?.plausibility === 'good' && !sharesTwist(answer)
    ? withBlocksLeftOut(paste, answer, solveBlock)
    : blockByBlock(paste, answer, solveBlock);
  return answers.length > 0 ? answerOfPieces(pieces, answers, parameters) : undefined;
}
