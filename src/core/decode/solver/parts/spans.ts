// Which span of a message goes back to the solver next.
import { maxBy, range } from '../../../arrays';
import { PLAIN_SPAN } from '../../ciphers/codes/code';
import { sliceOf, type Message } from '../../message/message';
import type { Span } from '../../message/spans';
import { isBreak, type Segment } from './segments';
import { cycleOf, textOfMessage, type Finding } from './tracks';

/** Fewer letters cannot pay for a key. */
const FEWEST_LETTERS = 12;
/** A first line or sentence that is tried by itself has at least so many. */
const FEWEST_IN_BLOCK = { line: 20, sentence: 60 };
const WINDOW = { least: 60, most: 200 };

/**
 * The spans to try for a stretch that nothing reads. It may hold several keys, so after the whole come its first
 * line and its two ends. Each end has an even length, for a cipher of pairs.
 */
export function spansIn({ start, end }: Segment, { gaps }: Message): Span[] {
  const length = end - start;
  const inside = range(length).map((i) => start + i);
  const firstAt = (isCut: (gap: string) => boolean, fewest: number): number | undefined =>
    inside.slice(fewest, -FEWEST_LETTERS).find((at) => isCut(gaps[at]));
  const block =
    firstAt((gap) => /\n\s*\n|\n\W*\d/.test(gap), FEWEST_IN_BLOCK.line) ??
    firstAt((gap) => gap.includes('\n'), FEWEST_IN_BLOCK.line) ??
    firstAt(isBreak, FEWEST_IN_BLOCK.sentence);
  const window = Math.min(WINDOW.most, 2 * Math.floor(length / 4));
  const spans: (Span | false)[] = [
    length >= FEWEST_LETTERS && [start, end],
    block !== undefined && [start, block],
    window >= WINDOW.least && [start, start + window],
    window >= WINDOW.least && [end - window, end],
  ];
  return spans.filter((span) => span !== false);
}

/**
 * The span on which a finding should be made again, if any: if it was not sure, if it has seen only some of a
 * substitution's letters, or if its key is written from another place than where its part starts.
 */
export function refitSpan(finding: Finding, segments: Segment[]): Span | undefined {
  const own = segments.flatMap(({ start, end, track }) =>
    track?.finding === finding && track.letters ? { start, end, phase: track.phase } : [],
  );
  if (own.length === 0 || finding.isRefit) return undefined;
  const { answer, span } = finding;
  const { start, end, phase } = maxBy(own, (segment) => segment.end - segment.start);
  const cycle = cycleOf(answer) ?? Infinity;
  const origin = cycle === Infinity ? 0 : (own[0].start + own[0].phase) % cycle;
  const hasGrown = answer.symbols.length > 0 && (start < span[0] || end > span[1]);
  if (answer.plausibility === 'good' && origin === 0 && !hasGrown) return undefined;
  if (cycle === Infinity) return [start, end];
  const first = start + ((((origin - start - phase) % cycle) + cycle) % cycle);
  const last = end - ((end - first) % cycle);
  return last - first >= FEWEST_LETTERS ? [first, last] : undefined;
}

export const isWholeLines = (span: Span, { gaps }: Message): boolean =>
  span.every((at) => at === 0 || at === gaps.length - 1 || gaps[at].includes('\n'));

/** What of the gap before a span is on its first line, and of the gap after it on its last. */
export const ownEnds = ({ gaps }: Message, [start, end]: Span): [string, string] => [
  (start === 0 ? /[^\n]*$/ : /(?<=\n)[^\n]*$|$/).exec(gaps[start])?.[0] ?? '',
  (end === gaps.length - 1 ? /^[^\n]*/ : /^[^\n]*(?=\n)|^/).exec(gaps[end])?.[0] ?? '',
];

export function textOfSpan(message: Message, span: Span): string {
  const part = sliceOf(message, ...span);
  const [before, after] = ownEnds(message, span);
  return textOfMessage({ ...part, gaps: [before, ...part.gaps.slice(1, -1), after] }).replaceAll(
    PLAIN_SPAN,
    '',
  );
}
