import { commonestFirst } from '../../arrays';
import { LATIN } from '../../language/alphabet';
import { cutAt } from '../../message/pieces';
import type { Code } from './code';
import { inGroups, spellOut } from './spell-out';

const ALPHABETS = [
  { letters: LATIN, doubles: undefined },
  { letters: LATIN.replace(/[jv]/g, ''), doubles: { i: 'j', u: 'v' } },
];
/** The two marks, and some punctuation. */
const MOST_CHARACTERS = 12;
const MARK = /[^\s\p{Cf}\p{M}]/gu;

export const bacon: Code = {
  name: 'Bacon’s cipher',
  logPrior: -1,
  keyed: 'seldom',
  read(written) {
    if (new Set(written).size > MOST_CHARACTERS) return [];
    // The two marks may be the two cases of one letter.
    const hasTwoLetters = new Set(written.toLowerCase().match(/\p{L}/gu)).size > 1;
    const text = hasTwoLetters ? written.toLowerCase() : written;
    const [first, second, ...others] = commonestFirst(text.match(MARK) ?? []);
    if (!second || others.some((mark) => !/\p{P}|\|/u.test(mark))) return [];
    const either = [first, second].map((mark) => `\\u{${mark.codePointAt(0)?.toString(16)}}`);
    const groups = inGroups(cutAt(text, new RegExp(either.join('|'), 'gu')), 5);
    if (!groups) return [];
    return [first, second].flatMap((zero) =>
      ALPHABETS.flatMap(({ letters, doubles }) =>
        spellOut(
          groups,
          (group) =>
            letters[parseInt(Array.from(group, (mark) => Number(mark !== zero)).join(''), 2)],
        ).map((decoding) => ({
          ...decoding,
          doubles,
          description: `Bacon’s cipher, ${letters.length} letters`,
        })),
      ),
    );
  },
};
