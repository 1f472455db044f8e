import { commonestFirst } from '../../../arrays';
import { LATIN } from '../../language/alphabet';
import { cutAt } from '../../message/reading/pieces';
import type { Code } from './code';
import { inGroups, spellOut } from './helpers/spell-out';

const SIDE = { least: 4, withoutJ: 5, greatest: 6 };
/** Fewer pairs may fit a square by chance, and could not settle its key. */
const FEWEST_PAIRS = 16;
/** That a list of numbers keeps to a square. It puts this reading ahead of the same one as mere numbers. */
const EVIDENCE = 3;

/** Any digits or letters may label the rows and the columns. Each cell becomes a symbol of a substitution. */
export const keyedSquare: Code = {
  logPrior: -2,
  keyed: 'usually',
  read(written) {
    const text = written.toLowerCase();
    if (new Set(text.match(/[\p{L}\d]/gu)).size > 2 * SIDE.greatest) return [];
    const pairs = inGroups(cutAt(text, /[a-z\d]/g), 2);
    if (!pairs || pairs.spellings.length < FEWEST_PAIRS) return [];
    const sides = [0, 1].map((at) => new Set(pairs.spellings.map((pair) => pair[at])).size);
    if (sides.some((side) => side < SIDE.least || side > SIDE.greatest)) return [];
    // The larger square has digits too. Its cells past the 26th, the rarest, stay unread.
    const cells = commonestFirst(pairs.spellings).slice(0, LATIN.length).toSorted();
    return spellOut(pairs, (pair) => LATIN[cells.indexOf(pair)]).map((decoding) => ({
      ...decoding,
      evidence: EVIDENCE,
      lacksJ: Math.max(...sides) <= SIDE.withoutJ,
    }));
  },
};
