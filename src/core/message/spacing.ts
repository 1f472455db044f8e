import { sum } from '../arrays';
import type { Message, Spacing } from './message';

/** English words average under five letters; past the second figure they are not words. */
const MEAN_LENGTH = { doubtful: 8, impossible: 20 };
const GROUPS_BEYOND_CHANCE = 8;

function runLengths({ gaps }: Message): number[] {
  const lengths = [1];
  for (const gap of gaps.slice(1, -1)) {
    if (/\s/.test(gap)) lengths.push(1);
    else lengths[lengths.length - 1]++;
  }
  return lengths;
}

/** The spacings worth trying: "HELLO WORLD" may be two words, or groups of five. */
export function possibleSpacings(message: Message): Spacing[] {
  const lengths = runLengths(message);
  const meanLength = sum(lengths) / lengths.length;
  const hasMarks = message.gaps.slice(1, -1).some((gap) => /\S/.test(gap));
  if (meanLength > MEAN_LENGTH.impossible && !hasMarks) return ['none'];
  if (meanLength > MEAN_LENGTH.doubtful) return ['words', 'none'];
  // A slip of the hand may spoil a group or two, and the last is often short.
  const groups = lengths.slice(0, -1);
  const size = groups.toSorted((a, b) => a - b)[groups.length >> 1];
  const regular = groups.filter((length) => length === size).length;
  if (groups.length === 0 || regular < 0.85 * groups.length) return ['words'];
  return regular >= GROUPS_BEYOND_CHANCE ? ['none'] : ['words', 'none'];
}

/** Gaps for a message that had no word breaks, given where its words start. */
export function gapsBetweenWords({ gaps }: Message, startsWord: Uint8Array): string[] {
  // A line break that fell inside a word moves to the word's end.
  let lineBreaks = '';
  return gaps.map((gap, i) => {
    if (i === 0 || i === gaps.length - 1) return gap;
    const marks = gap.replace(/\s/g, '');
    lineBreaks += gap.replace(/[^\n]/g, '');
    if (!startsWord[i]) return marks;
    const space = lineBreaks || ' ';
    lineBreaks = '';
    if (marks === '-' && space === ' ') return marks;
    if (/\d/.test(marks)) return ` ${marks}${space}`;
    return marks.replace(/[(“]*$/, (opening) => space + opening);
  });
}
