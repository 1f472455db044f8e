import { LATIN } from '../../../language/alphabet';

export const GROUP = 5;

export const ALPHABETS = [
  { letters: LATIN, doubles: undefined },
  { letters: LATIN.replace(/[jv]/g, ''), doubles: { i: 'j', u: 'v' } },
];
