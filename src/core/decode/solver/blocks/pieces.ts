// An answer as a list of pieces of text, which can be cut and joined whatever symbols they were pasted in.
import { sum } from '../../../arrays';
import type { Span } from '../../message/spans';
import type { Answer, Part } from '../answer';
import { isUnread } from '../answer/parts';
import type { Parameters } from '../parameters';
import { verdictOn } from '../parts/write-parts';
import { sizeOf } from './cut';

export interface Piece extends Omit<Part, 'span'>, Pick<Answer['best'], 'text' | 'plainSpans'> {}

/** White space, with any item's number. */
const FILLER = /^\s*(?:\W?\d{1,2}[.)]\s*)?$/;

const moved = ([start, end]: Span, by: number): Span => [start + by, end + by];

export const pieceSlice = (piece: Piece, from: number, to: number = piece.text.length): Piece => ({
  ...piece,
  finding: from === 0 ? piece.finding : undefined,
  text: piece.text.slice(from, to),
  plainSpans: piece.plainSpans
    .map(([start, end]): Span => moved([Math.max(start, from), Math.min(end, to)], -from))
    .filter(([start, end]) => start < end),
});

export function piecesOf({
  best: { text, plainSpans, stages },
  plausibility,
  parts,
}: Answer): Piece[] {
  const whole = { text, plainSpans, stages, plausibility };
  return parts?.map(({ span, ...part }) => ({ ...pieceSlice(whole, ...span), ...part })) ?? [whole];
}

export const asPasted = (text: string, plausibility: Piece['plausibility']): Piece => ({
  text,
  plainSpans: [],
  stages: [],
  plausibility,
});

export const unreadSize = (pieces: Piece[]): number =>
  sum(pieces.filter(isUnread).map(({ text }) => sizeOf(text)));

/** `answers` are those that the pieces came from. The first gives the language, and the message that is raced. */
export function answerOfPieces(pieces: Piece[], answers: Answer[], parameters: Parameters): Answer {
  const [first] = answers;
  const parts: Part[] = [];
  const plainSpans: Span[] = [];
  let text = '';
  for (const { text: own, plainSpans: plain, ...part } of pieces) {
    const previous = parts.at(-1);
    if (!FILLER.test(own))
      parts.push({ ...part, span: [previous?.span[1] ?? 0, text.length + own.length] });
    else if (previous) previous.span[1] += own.length;
    plainSpans.push(...plain.map((span) => moved(span, text.length)));
    text += own;
  }
  const { stages } = parts.find((part) => part.stages.length > 0) ?? parts[0];
  return {
    ...first,
    ...verdictOn(
      answers.reduce((all, { probability }) => all * probability, 1),
      unreadSize(pieces) / sizeOf(text),
      parameters,
    ),
    best: { ...first.best, text, letters: [], gaps: [text], plainSpans, stages, weight: 1 },
    alternatives: [],
    symbols: [],
    iOrJ: [],
    doubt: undefined,
    rivals: [],
    parts,
  };
}
