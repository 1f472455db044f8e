import type { Span } from '../../../../core/decode/message/spans';

/** A text's characters and their places. Spaces are left out, as the solver may have put them in. */
const signsOf = (text: string): RegExpExecArray[] => [...text.matchAll(/\S/gu)];

/**
 * Where a text differs from another: character by character if they have as many, and otherwise all that
 * lies between the start and the end that they share.
 */
export function textDifferences(text: string, other: string): Span[] {
  const [own, others] = [signsOf(text), signsOf(other)];
  const differs = (at: number, shift: number = 0): boolean =>
    own[at][0] !== others[at + shift]?.[0];
  const shift = others.length - own.length;
  const first = own.findIndex((_, at) => differs(at));
  const last = own.findLastIndex((_, at) => differs(at, shift));
  // Where the text only lacks something, the character beside the gap is marked.
  const from = first < 0 ? own.length - 1 : first;
  const marked =
    shift === 0 ? own.filter((_, at) => differs(at)) : own.slice(from, Math.max(from, last) + 1);
  const spans: Span[] = [];
  for (const { index, 0: sign } of marked) {
    const start = spans.at(-1)?.[1] === index ? spans.pop()?.[0] : undefined;
    spans.push([start ?? index, index + sign.length]);
  }
  return spans;
}
