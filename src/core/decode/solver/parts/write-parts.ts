import { sum } from '../../../arrays';
import { quote } from '../../../input-error';
import { isSymbol } from '../../language/alphabet';
import { wordFinder } from '../../language/plaintext';
import { lettersOf, sliceOf, type Message, type Writing } from '../../message/message';
import type { Span } from '../../message/spans';
import { writeOut } from '../../message/write-out';
import type { Answer, Part } from '../answer';
import { withPlainSpans } from '../answer/decipherment';
import type { Parse } from '../hypotheses/parse';
import type { Parameters } from '../parameters';
import { isBreak, type Cutting, type Segment } from './segments';
import { ownEnds } from './spans';
import { cycleOf } from './tracks';

/** How many characters on each side of a slip are quoted. */
const QUOTED = 8;

/** The spans in a writing's text of parts that start at these letters. A gap goes with the part before it, up to its last line break. */
export function spansFrom({ letters, gaps }: Writing, starts: number[]): Span[] {
  const ends = [gaps[0].length];
  letters.forEach((letter, i) => ends.push(ends[i] + letter.length + gaps[i + 1].length));
  const offsets = ends.map((end, i) =>
    i < letters.length ? end - (/(?<=\n).*$/.exec(gaps[i])?.[0].length ?? 0) : end,
  );
  return starts.map((start, i) => [
    i === 0 ? 0 : offsets[start],
    offsets[starts[i + 1] ?? letters.length],
  ]);
}

/** The whole is good only if every part is. What is unread may well be wrong, and is surely so counted if there is much of it. */
export function verdictOn(
  probability: number,
  unreadShare: number,
  { choices }: Parameters,
): Pick<Answer, 'probability' | 'plausibility'> {
  const most = unreadShare === 0 ? 1 : unreadShare <= choices.wrongShare ? 0.5 : 0;
  const whole = Math.max(choices.weak, Math.min(probability, most));
  return { probability: whole, plausibility: whole >= choices.good ? 'good' : 'weak' };
}

/** A segment's plaintext, with its letters as symbols. An unread one is left as it was pasted. */
function plainOf({ start, end, track }: Segment, { message, language }: Cutting): Message {
  const layout = sliceOf(message, start, end);
  if (!track?.letters) return layout;
  const { letters, phase, finding } = track;
  const plain = letters.slice(start, end);
  const { restore } = finding;
  if (!restore)
    return {
      ...layout,
      symbols: layout.symbols.map((symbol, i) => (isSymbol(symbol) ? plain[i] : symbol)),
    };
  // Half a pair beside a slip means nothing.
  const half = (start + phase) % 2;
  return restore(language, finding.answer.best.key)(
    plain.subarray(half),
    sliceOf(message, start + half, end),
  );
}

/** The segments as one message, so that a word may run on over a slip. */
function written(segments: Segment[], cutting: Cutting): { writing: Writing; starts: number[] } {
  const { message, spacing, language } = cutting;
  const pieces = segments.map((segment) => plainOf(segment, cutting));
  const starts = pieces.map((_, i) => sum(pieces.slice(0, i).map(({ symbols }) => symbols.length)));
  const joined: Message = {
    ...message,
    symbols: Uint8Array.from(pieces.flatMap(({ symbols }) => [...symbols])),
    capitals: Uint8Array.from(pieces.flatMap(({ capitals }) => [...capitals])),
    kept: pieces.flatMap(({ kept }) => kept),
    gaps: [
      ...pieces.flatMap(({ gaps }) => gaps.slice(0, -1)),
      message.gaps[message.symbols.length],
    ],
  };
  const plain = lettersOf(joined);
  const laidOut = writeOut(
    language,
    joined,
    spacing,
    plain,
    wordFinder(language, joined, spacing)(plain),
  );
  const writing = { letters: laidOut.letters, gaps: laidOut.gaps.slice() };
  segments.forEach(({ start, end, track }, i) => {
    if (track?.letters) return;
    // Nothing is known of its words, so it keeps its own gaps, or else it has a text of its own.
    const [from, to] = [starts[i], starts[i] + end - start];
    for (let at = from; at <= to; at++)
      writing.gaps[at] =
        at === from || at === to ? joined.gaps[at] || writing.gaps[at] : joined.gaps[at];
    if (!track) return;
    writing.letters.fill('', from, to)[from] = track.finding.answer.best.text;
    writing.gaps.fill('', from + 1, to);
  });
  segments.forEach(({ start, end, track }, i) => {
    if (!track || track.letters) return;
    const [before, after] = ownEnds(message, [start, end]);
    const [from, to] = [starts[i], starts[i] + end - start];
    writing.gaps[from] = writing.gaps[from].slice(0, writing.gaps[from].length - before.length);
    writing.gaps[to] = writing.gaps[to].slice(after.length);
  });
  return { writing, starts };
}

/** What happens where a segment starts. `near` is the text around that place. */
function findingAt(
  { start, track }: Segment,
  earlier: Segment[],
  gap: string,
  near: string,
): string | undefined {
  const previous = earlier.at(-1)?.track;
  if (!track || !earlier.some((segment) => segment.track)) return undefined;
  if (!previous && earlier.at(-2)?.track?.finding === track.finding) return undefined;
  if (previous?.finding !== track.finding) return 'The key changes here.';
  const cycle = cycleOf(track.finding.answer) ?? Infinity;
  const first = earlier.find((segment) => segment.track?.finding === track.finding);
  const startsAgain =
    (start + track.phase - (first?.start ?? 0) - (first?.track?.phase ?? 0)) % cycle === 0;
  if (startsAgain && isBreak(gap)) return 'The key starts again here.';
  const slip = (track.phase - previous.phase + cycle) % cycle;
  if (cycle === 2) return `One letter is missing or extra near ${quote(near)}.`;
  if (slip === 1) return `One letter is missing near ${quote(near)}.`;
  if (slip === cycle - 1) return `There is one letter too many near ${quote(near)}.`;
  return startsAgain
    ? 'The key starts again here.'
    : `The key loses its place near ${quote(near)}.`;
}

function wordsAround(text: string, at: number): string {
  const start = text.lastIndexOf(' ', Math.max(0, at - QUOTED)) + 1;
  const end = text.indexOf(' ', at + QUOTED);
  return text
    .slice(start, end < 0 ? undefined : end)
    .replace(/\s+/g, ' ')
    .trim();
}

/** The answer that the segments make, of which at least one is read. `parse` is that of the whole message. */
export function answerOfSegments(segments: Segment[], parse: Parse, cutting: Cutting): Answer {
  const { message, spacing, parameters } = cutting;
  const { writing, starts } = written(segments, cutting);
  const whole = withPlainSpans(writing, parse.plainSpans);
  const spans = spansFrom(whole, starts);
  const outer = parse.stages.map(({ name, key, description }) => ({ name, key, description }));
  const parts = segments.map((segment, i): Part => {
    const answer = segment.track?.finding.answer;
    const own = answer?.best.stages.slice(answer.parse === parse ? outer.length : 0);
    return {
      span: spans[i],
      stages: own ? [...outer, ...own] : [],
      plausibility: answer?.plausibility ?? 'poor',
      finding: findingAt(
        segment,
        segments.slice(0, i),
        message.gaps[segment.start],
        wordsAround(whole.text, spans[i][0]),
      ),
    };
  });
  const answers = [...new Set(segments.flatMap(({ track }) => track?.finding.answer ?? []))];
  const unread = sum(segments.map(({ start, end, track }) => (track ? 0 : end - start)));
  const [first] = answers;
  const stages = parts.find((part) => part.plausibility !== 'poor')?.stages ?? [];
  return {
    ...first,
    ...verdictOn(
      answers.reduce((all, { probability }) => all * probability, 1),
      unread / message.symbols.length,
      parameters,
    ),
    parse,
    message,
    spacing,
    best: { ...first.best, ...whole, stages, weight: 1 },
    alternatives: [],
    symbols: [],
    iOrJ: [],
    doubt: undefined,
    rivals: [],
    parts: parts.length > 1 ? parts : undefined,
  };
}
