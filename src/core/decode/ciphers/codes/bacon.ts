import { LATIN } from '../../language/alphabet';
import { cutAt } from '../../message/reading/pieces';
import type { Code } from './code';
import { inGroups, spellOut } from './helpers/spell-out';
import { binaryReadings } from './helpers/two-marks';

const ALPHABETS = [
  { letters: LATIN, doubles: undefined },
  { letters: LATIN.replace(/[jv]/g, ''), doubles: { i: 'j', u: 'v' } },
];

export const bacon: Code = {
  name: 'Bacon’s cipher',
  logPrior: -1,
  keyed: 'seldom',
  read: (written) =>
    binaryReadings(written).flatMap(({ text, spell }) => {
      const groups = inGroups(cutAt(text, /[01]/g), 5);
      if (!groups) return [];
      return ALPHABETS.flatMap(({ letters, doubles }) =>
        spellOut(groups, (group) => letters[parseInt(group, 2)], spell).map((decoding) => ({
          ...decoding,
          doubles,
          description: `Bacon’s cipher, ${letters.length} letters`,
        })),
      );
    }),
};
