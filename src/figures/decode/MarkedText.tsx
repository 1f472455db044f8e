import type { ReactNode } from 'react';
import type { Span } from '../../core/decode/message/spans';

/** Text with some stretches marked. They must be in order and apart. */
export function MarkedText({
  text,
  marks,
  as: Mark = 'mark',
}: {
  text: string;
  marks: Span[];
  as?: 'mark' | 'small';
}): ReactNode {
  const parts = marks.flatMap(([start, end], i) => [
    text.slice(marks[i - 1]?.[1] ?? 0, start),
    <Mark key={start}>{text.slice(start, end)}</Mark>,
  ]);
  return [...parts, text.slice(marks.at(-1)?.[1] ?? 0)];
}

/** Where two texts of one length differ. */
export const differences = (a: string, b: string): Span[] =>
  a.split('').flatMap((character, i): Span[] => (character === b[i] ? [] : [[i, i + 1]]));
