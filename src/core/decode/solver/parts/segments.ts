// Which track reads each stretch of a message.
import { maxBy, range } from '../../../arrays';
import type { Language } from '../../language/language';
import { plaintextScorer } from '../../language/plaintext';
import { sliceOf, type Message, type Spacing } from '../../message/message';
import type { Parameters } from '../parameters';
import { readsByWords } from './stretches';
import type { Track } from './tracks';
import { viterbi } from './viterbi';

export interface Segment {
  start: number;
  end: number;
  /** None if nothing reads it. */
  track?: Track;
}

/** The message that is being cut, and how it is read. */
export interface Cutting {
  message: Message;
  spacing: Spacing;
  language: Language;
  parameters: Parameters;
}

/** How far a cut may move once words are asked, and how many letters on each side they read. */
const [LEEWAY, CONTEXT] = [10, 25];

export const isBreak = (gap: string): boolean => /\n|[.!?]\S*\s/.test(gap);

/** N-grams place a cut to within a few letters. Between two tracks, words place it exactly; beside none, a break does. */
function bestCut(
  before: Segment,
  after: Segment,
  { message, spacing, language, parameters }: Cutting,
): number {
  const { gaps } = message;
  const [left, right] = [before.track, after.track];
  if ([left, right].some((track) => track && !track.letters)) return after.start;
  const cuts = range(2 * LEEWAY + 1)
    .map((i) => after.start - LEEWAY + i)
    .filter((cut) => cut > before.start && cut < after.end && right?.gains[cut] !== -Infinity);
  const bonus = (cut: number): number => (isBreak(gaps[cut]) ? parameters.parts.atBreak : 0);
  if (!left?.letters || !right?.letters) {
    const isWordBreak = (cut: number): boolean => spacing === 'words' && /\s/.test(gaps[cut]);
    return maxBy(
      cuts,
      (cut) =>
        2 * bonus(cut) +
        (isWordBreak(cut) ? parameters.parts.atBreak : 0) -
        Math.abs(cut - after.start),
    );
  }
  const [start, end] = [
    Math.max(before.start, after.start - CONTEXT),
    Math.min(after.end, after.start + CONTEXT),
  ];
  const logpOf = plaintextScorer(language, sliceOf(message, start, end), spacing);
  const [first, second] = [left.letters, right.letters];
  return maxBy(
    cuts,
    (cut) =>
      bonus(cut) +
      logpOf(Uint8Array.of(...first.subarray(start, cut), ...second.subarray(cut, end))),
  );
}

/** Viterbi's algorithm over the tracks and one state more, in which nothing reads. Each key pays as it comes in. */
export function segmentsOf(tracks: Track[], cutting: Cutting): Segment[] {
  const { message, spacing, language, parameters } = cutting;
  const { unread, resume, change, atBreak, keyShare } = parameters.parts;
  const breaks = message.gaps.map(isBreak);
  function switchCost(from: number | undefined, to: number, place: number): number {
    const [previous, next] = [tracks[from ?? -1], tracks[to]];
    if (!next) return unread;
    // The first key is paid for whatever is cut.
    const isPaid = next.finding === previous?.finding || next.finding === tracks[0].finding;
    const cut = previous ? change - (breaks[place] ? atBreak : 0) : from === undefined ? 0 : resume;
    return cut - (isPaid ? 0 : keyShare * next.finding.keyLogp);
  }
  const gains = [...tracks.map((track) => track.gains), new Float32Array(message.symbols.length)];
  const segments: Segment[] = [];
  const runs = viterbi(gains, switchCost);
  runs.forEach(({ state, start, end }, i) => {
    const neighbour = tracks[(runs[i - 1] ?? runs[i + 1])?.state];
    const isOnlyOdd =
      !tracks[state] &&
      neighbour?.letters &&
      readsByWords(neighbour.letters, message, { start, end }, spacing, language);
    const track = isOnlyOdd ? neighbour : tracks[state];
    const last = segments.at(-1);
    if (last && last.track === track) last.end = end;
    else segments.push({ start, end, track });
  });
  for (let i = 1; i < segments.length; i++)
    segments[i - 1].end = segments[i].start = bestCut(segments[i - 1], segments[i], cutting);
  return segments;
}
