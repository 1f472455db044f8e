import { ALPHABETS, GROUP } from './alphabets';
import { inTwoSets } from './two-sets';
import { cutAt } from '../../../message/reading/pieces';
import type { Code, Decoding } from '../code';
import { inGroups, spellOut } from '../helpers/spell-out';
import { binaryReadings } from '../helpers/two-marks';

const inTwoMarks = (written: string): Decoding[] =>
  binaryReadings(written).flatMap(({ text, spell }) => {
    const groups = inGroups(cutAt(text, /[01]/g), GROUP);
    if (!groups) return [];
    return ALPHABETS.flatMap(({ letters, doubles }) =>
      spellOut(groups, (group) => letters[parseInt(group, 2)], spell).map((decoding) => ({
        ...decoding,
        doubles,
        description: `Bacon’s cipher, ${letters.length} letters`,
      })),
    );
  });

export const bacon: Code = {
  logPrior: -1,
  keyed: 'seldom',
  read(written) {
    const plain = inTwoMarks(written);
    return plain.length > 0 ? plain : inTwoSets(written);
  },
};
