import { spansOf, type Span } from '../../message/spans';
import { ascii85 } from './ascii85';
import { base32, base32hex, base64 } from './base-n';
import { braille } from './braille';
import { binary, decimal, hex, octal } from './numerals';
import { percent } from './percent';

export const ENCODINGS = {
  base64,
  base32,
  hex,
  decimal,
  binary,
  percent,
  octal,
  base32hex,
  ascii85,
  braille,
};

const NUMERAL = String.raw`(?:\\x|\b(?:0x)?)[\da-f]{2,}\b`;
/** A run of digits that may be wrapped over lines, and a list of numbers. */
const STRETCHES = [
  /(?:[\w+/-]{16,}[ \r]{0,2}\n[ \t]{0,8})*[\w+/-]+={0,6}/g,
  new RegExp(`${NUMERAL}(?:[\\s,:;-]{0,4}${NUMERAL})*`, 'gi'),
];
/** A shorter stretch of a sentence may decode by chance. */
const SHORTEST_STRETCH = 8;

/** The stretch, and what is left of it without a label such as "12:" or a last line such as "Thanks". */
function trimmings(text: string, [start, end]: Span): Span[] {
  const stretch = text.slice(start, end);
  const label = /^\w+(?::\s+|\s*\n\s*)/.exec(stretch)?.[0].length ?? 0;
  const lastLine = stretch.lastIndexOf('\n');
  const starts = label > 0 ? [start, start + label] : [start];
  const ends = lastLine > 0 ? [end, start + lastLine] : [end];
  return starts.flatMap((from) => ends.map((to): Span => [from, to]));
}

/** The stretches of a paste that are plainly in an encoding, whatever stands around them. They may overlap. */
export function findEncodedSpans(text: string): Span[] {
  const decodes = ([start, end]: Span): boolean =>
    end - start >= SHORTEST_STRETCH &&
    Object.values(ENCODINGS).some(({ read }) => read(text.slice(start, end))[0]?.evidence);
  return STRETCHES.flatMap((pattern) => spansOf(text, pattern))
    .filter(([start, end]) => end - start >= SHORTEST_STRETCH)
    .flatMap((span) => trimmings(text, span).filter(decodes).slice(0, 1));
}
