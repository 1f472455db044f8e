import { commonestFirst } from '../../../../arrays';
import { textOf } from '../../../message/message';
import { cutPieces } from '../../../message/reading/read-message';
import type { Code, Decoding } from '../code';
import { markAsLetter } from './mark-as-letter';
import { reletter } from '../helpers/reletter';

/** The space is the commonest character of prose, or nearly. */
const CANDIDATES = 3;
/** The numbers that stand for the space where 1 to 26 are the letters, and in ASCII. */
const USUAL_SPACES = ['0', '27', '32'];
const WORD_LENGTH = { longest: 22, leastMean: 2.5, greatestMean: 7.5 };
/** In a short text, some letter may well cut it into pieces of word length by chance. */
const FEWEST_WORDS = { atAll: 4, beyondChance: 12 };

export const letterAsSpace: Code = {
  logPrior: -10,
  keyed: 'usually',
  isTwist: true,
  // A key over 26 letters and the space needs a 27th symbol.
  covers: (inner) => inner === markAsLetter,
  read(text) {
    const { kind, spellings, gaps } = cutPieces(text);
    const runs = text.trim().split(/\s+/).slice(0, -1);
    const hasSpaces = gaps.slice(1, -1).some((gap) => gap.includes(' '));
    const areGroups = runs.length > 2 && new Set(runs.map(({ length }) => length)).size === 1;
    if (hasSpaces && !areGroups) return [];
    const folded = spellings.map((spelling) => spelling.toLowerCase());

    const commonest = commonestFirst(folded).slice(0, CANDIDATES);

    function spacedBy(space: string): Decoding[] {
      const places = [
        -1,
        ...folded.flatMap((spelling, i) => (spelling === space ? [i] : [])),
        folded.length,
      ];
      const lengths = places.slice(1).map((place, i) => place - places[i] - 1);
      const mean = folded.length / lengths.length - 1;
      const isAsCommon =
        lengths.length >= (USUAL_SPACES.includes(space) ? 2 : FEWEST_WORDS.atAll) &&
        mean >= WORD_LENGTH.leastMean &&
        mean <= WORD_LENGTH.greatestMean;
      const areWords =
        lengths.slice(0, -1).every((length, i) => length > 0 || /\S/.test(gaps[places[i + 1]])) &&
        lengths.every((length) => length <= WORD_LENGTH.longest);
      const isTelling = lengths.length >= FEWEST_WORDS.beyondChance || USUAL_SPACES.includes(space);
      // Under a transposition, the spaces are as common as ever but do not part words.
      if (!isAsCommon || !(areWords || (isTelling && space === commonest[0]))) return [];

      const pieces = { spellings: [] as string[], gaps: [gaps[0]] };
      spellings.forEach((spelling, i) => {
        const after = gaps[i + 1].replace(/\s/g, '');
        if (folded[i] === space) pieces.gaps[pieces.spellings.length] += ` ${after}`;
        else pieces.gaps[pieces.spellings.push(spelling)] = after;
      });
      // Numbers stay numbers, as their order may be the key.
      const between = (gap: string, i: number): string =>
        gap || (kind === 'numbers' && i > 0 && i < pieces.spellings.length ? '-' : '');
      const rewritten = textOf({ letters: pieces.spellings, gaps: pieces.gaps.map(between) });
      return (kind === 'symbols' ? reletter(pieces) : [{ text: rewritten }]).map((decoding) => ({
        ...decoding,
        description: `${space.toUpperCase()} stands for the space`,
        isFallback: !(areWords && isTelling),
      }));
    }

    return [...new Set([...commonest, ...USUAL_SPACES])].flatMap(spacedBy);
  },
};
