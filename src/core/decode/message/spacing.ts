import { sum } from '../../arrays';
import { mixesCases, type Word } from '../language/layout/layout';
import { gapsInFlags } from './flags';
import type { Message, Spacing } from './message';

/** Words average four to six letters; past the last figure they are not words. */
const MEAN_LENGTH = { doubtful: 8, oneWord: 12, impossible: 20 };
const GROUPS_BEYOND_CHANCE = 8;
const USUAL_GROUP = 5;
/** ln p that a message has no word breaks, and of each feature that such a message seldom has. */
const UNSPACED_LOGP = { atAll: -2, oddSize: -3, slip: -4, prose: -4 };

function runLengths({ gaps }: Message): number[] {
  const lengths = [1];
  for (const gap of gaps.slice(1, -1)) {
    if (/[\s_{}]/.test(gap)) lengths.push(1);
    else lengths[lengths.length - 1]++;
  }
  return lengths;
}

const hasMarks = ({ gaps }: Message): boolean => gaps.slice(1, -1).some((gap) => /\S/.test(gap));

/** The runs read as groups of one size. The last is often short, so it is not among them. */
function asGroups(lengths: number[]): { size: number; regular: number; slips: number } {
  const groups = lengths.slice(0, -1);
  const size = groups.toSorted((a, b) => a - b)[groups.length >> 1];
  const regular = groups.filter((length) => length === size).length;
  const isLastTooLong = lengths[groups.length] > size;
  return { size, regular, slips: groups.length - regular + Number(isLastTooLong) };
}

/** What a reading must gain to be allowed to ignore the message's spaces, in ln p. */
export function unspacedLogp(message: Message): number {
  const lengths = runLengths(message);
  const { atAll, oddSize, slip, prose } = UNSPACED_LOGP;
  if (lengths.length === 1) return atAll;
  const { size, slips } = asGroups(lengths);
  const isLikeProse = mixesCases(message) || hasMarks(message);
  return atAll + (size === USUAL_GROUP ? 0 : oddSize) + slips * slip + (isLikeProse ? prose : 0);
}

/** The spacings worth trying: "HELLO WORLD" may be two words, or groups of five. */
export function possibleSpacings(message: Message): Spacing[] {
  const lengths = runLengths(message);
  const meanLength = sum(lengths) / lengths.length;
  if (meanLength > MEAN_LENGTH.impossible && !hasMarks(message)) return ['none'];
  if (meanLength > MEAN_LENGTH.doubtful) return ['words', 'none'];
  // A slip of the hand may spoil a group or two.
  const { regular, slips } = asGroups(lengths);
  if (regular === 0 || regular < 0.85 * (regular + slips)) return ['words'];
  return regular >= GROUPS_BEYOND_CHANCE ? ['none'] : ['words', 'none'];
}

/** One spacing, by the message's shape alone. */
export function likeliestSpacing(message: Message): Spacing {
  const possible = possibleSpacings(message);
  if (possible.length === 1) return possible[0];
  const lengths = runLengths(message);
  const isInGroups =
    lengths.length > 2 && unspacedLogp(message) >= UNSPACED_LOGP.atAll + UNSPACED_LOGP.oddSize;
  return isInGroups || sum(lengths) / lengths.length > MEAN_LENGTH.oneWord ? 'none' : 'words';
}

/** Gaps for a message that had no word breaks, given its words. A flag gets none. */
export function gapsBetweenWords(message: Message, words: Word[]): string[] {
  const { gaps } = message;
  const inFlag = gapsInFlags(message);
  const starts = new Set(words.map(({ start }) => start));
  // A line break that fell inside a word moves to the word's end.
  let lineBreaks = '';
  return gaps.map((gap, i) => {
    if (i === 0 || i === gaps.length - 1 || inFlag[i]) return gap;
    const marks = gap.replace(/\s/g, '');
    lineBreaks += gap.replace(/[^\n]/g, '');
    if (!starts.has(i)) return marks;
    const space = lineBreaks || ' ';
    lineBreaks = '';
    if (marks === '-' && space === ' ') return marks;
    if (/\d/.test(marks)) return ` ${marks}${space}`;
    return marks.replace(/(?<![(“])[(“]*$/, (opening) => space + opening);
  });
}
