import { cutAt } from '../../../message/reading/pieces';
import type { Code } from '../code';
import { reletter } from '../helpers/reletter';

const FEWEST_INNER_CAPITALS = 2;

export const capitals: Code = {
  logPrior: -3,
  keyed: 'usually',
  isTwist: true,
  read: (text) =>
    (text.match(/[a-z][A-Z]/g)?.length ?? 0) < FEWEST_INNER_CAPITALS
      ? []
      : reletter(cutAt(text, /[a-zA-Z]/g)),
};
