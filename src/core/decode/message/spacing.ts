import { sum } from '../../arrays';
import { cached } from '../../cached';
import { mixesCases, type Word } from '../language/layout/layout';
import { breaksLogp } from './chance';
import { gapsInFlags } from './flags';
import { marksLogp } from './marks';
import type { Message, Spacing } from './message';

/** Words average four to six letters; past the last figure they are not words. */
const MEAN_LENGTH = { doubtful: 8, oneWord: 12, impossible: 20 };
const GROUPS_BEYOND_CHANCE = 8;
const USUAL_GROUP = 5;
/** ln p that a message has no word breaks, and of each feature that such a message seldom has. */
const UNSPACED_LOGP = { atAll: -2, oddSize: -3, slip: -4, prose: -4, falseBreaks: -6 };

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

/** ln p that the message's spaces only cut it into groups. */
function groupsLogp(message: Message): number {
  const lengths = runLengths(message);
  const { atAll, oddSize, slip, prose } = UNSPACED_LOGP;
  if (lengths.length === 1) return atAll;
  const { size, slips } = asGroups(lengths);
  const isLikeProse = mixesCases(message) || hasMarks(message);
  return atAll + (size === USUAL_GROUP ? 0 : oddSize) + slips * slip + (isLikeProse ? prose : 0);
}

/** What the lengths of its runs suggest: "HELLO WORLD" may be two words, or groups of five. */
const spacingsByShape = cached((message: Message): Spacing[] => {
  const lengths = runLengths(message);
  const meanLength = sum(lengths) / lengths.length;
  if (meanLength > MEAN_LENGTH.impossible && !hasMarks(message)) return ['none'];
  if (meanLength > MEAN_LENGTH.doubtful) return ['words', 'none'];
  // A slip of the hand may spoil a group or two.
  const { regular, slips } = asGroups(lengths);
  if (regular === 0 || regular < 0.85 * (regular + slips)) return ['words'];
  return regular >= GROUPS_BEYOND_CHANCE ? ['none'] : ['words', 'none'];
});

/** Any message may have no word breaks, as a setter may put spaces in at random to mislead. */
export const possibleSpacings = (message: Message): Spacing[] => [
  ...new Set<Spacing>([...spacingsByShape(message), 'none']),
];

/** Whether this spacing sets aside spaces that look like word breaks. */
export const hasFalseBreaks = (message: Message, spacing: Spacing): boolean =>
  !spacingsByShape(message).includes(spacing) && spacing === 'none';

/** ln of the odds on a spacing. `sample` is the part of the message that is scored. */
export function spacingLogPrior(message: Message, sample: Message, spacing: Spacing): number {
  if (spacing === 'words') return 0;
  return hasFalseBreaks(message, spacing) ? UNSPACED_LOGP.falseBreaks : groupsLogp(sample);
}

/** What a reading without word breaks pays to say where the false ones are. */
export const falseBreaksLogp = (message: Message): number =>
  hasFalseBreaks(message, 'none') ? breaksLogp(message) : 0;

/** ln p of the marks and breaks between the symbols. It is cached, as many hypotheses share a message. */
export const gapsLogpOf = cached((message: Message): Record<Spacing, number> => ({
  words: marksLogp(message, 'words'),
  none: marksLogp(message, 'none') + falseBreaksLogp(message),
}));

/** One spacing, by the message's shape alone. */
export function likeliestSpacing(message: Message): Spacing {
  const possible = spacingsByShape(message);
  if (possible.length === 1) return possible[0];
  const lengths = runLengths(message);
  const isInGroups =
    lengths.length > 2 && groupsLogp(message) >= UNSPACED_LOGP.atAll + UNSPACED_LOGP.oddSize;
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
