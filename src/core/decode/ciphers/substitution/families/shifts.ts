import { range } from '../../../../arrays';
import { caesarKey } from '../key';
import type { Family } from './family';

export const shifts: Family = {
  share: 0.15,
  keys: (alphabet) =>
    range(alphabet.length)
      .slice(1)
      .map((by) => ({ key: caesarKey(by, alphabet), name: `Caesar shift of ${by}` })),
};
