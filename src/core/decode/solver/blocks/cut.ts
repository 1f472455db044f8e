import { spansOf, type Span } from '../../message/spans';

const LINE = /\S(?:.*\S)?/g;
const NUMBERED = /^\W?\d{1,2}[.)]\s+/;
/** A block with fewer characters is a heading or a hint, and stays with its neighbour. */
const FEWEST_CHARACTERS = 16;

export const sizeOf = (text: string): number => text.replace(/\s/g, '').length;

/** Whether it is written in marks or digits, which a key of letters passes over. */
const lacksLetters = (text: string): boolean =>
  4 * text.replace(/\P{Script=Latin}/gu, '').length < sizeOf(text);

/** Runs of lines. `startsRun` is given a line, the one before it, and the white space between them. */
function runsOfLines(
  text: string,
  startsRun: (line: string, previous: string, gap: string) => boolean,
): Span[] {
  const runs: Span[] = [];
  const lines = spansOf(text, LINE);
  lines.forEach(([start, end], i) => {
    const [line, last, previous] = [text.slice(start, end), runs.at(-1), lines[i - 1]];
    if (!last || startsRun(line, text.slice(...previous), text.slice(previous[1], start)))
      runs.push([start, end]);
    else last[1] = end;
  });
  return runs;
}

const startsParagraph = (line: string, previous: string, gap: string): boolean =>
  /\n\s*\n/.test(gap) || NUMBERED.test(line) || lacksLetters(line) !== lacksLetters(previous);

const isLongEnough = (text: string, span: Span): boolean =>
  sizeOf(text.slice(...span)) >= FEWEST_CHARACTERS;

/** An item's number is no part of its puzzle, and would spoil Morse or a list of numbers. */
const withoutNumber = (text: string, [start, end]: Span): Span => [
  start + (NUMBERED.exec(text.slice(start, end))?.[0].length ?? 0),
  end,
];

export const blocksWithoutLetters = (text: string): Span[] =>
  runsOfLines(text, startsParagraph)
    .map((span) => withoutNumber(text, span))
    .filter((span) => isLongEnough(text, span) && lacksLetters(text.slice(...span)));

/** The paste's paragraphs and numbered items, or else its lines. */
export function blocksOf(text: string): Span[] {
  function joinShort(runs: Span[]): Span[] {
    const blocks: Span[] = [];
    runs.forEach((run, i) => {
      const last = blocks.at(-1);
      const isStranded = i === runs.length - 1 && !isLongEnough(text, run);
      if (last && (isStranded || !isLongEnough(text, last))) last[1] = run[1];
      else blocks.push(run);
    });
    return blocks;
  }
  const paragraphs = joinShort(runsOfLines(text, startsParagraph));
  const blocks = paragraphs.length > 1 ? paragraphs : joinShort(runsOfLines(text, () => true));
  return blocks.map((span) => withoutNumber(text, span));
}
