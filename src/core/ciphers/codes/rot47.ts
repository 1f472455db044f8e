import { range } from '../../arrays';
import type { Code } from './code';
import { translate } from './translate';

const PRINTABLE = String.fromCharCode(...range(94).map((i) => 33 + i));

export const rot47: Code = {
  name: 'ROT47',
  logPrior: -2,
  keyed: 'never',
  read: (text) => translate(text, PRINTABLE, PRINTABLE.slice(47) + PRINTABLE.slice(0, 47)),
};
