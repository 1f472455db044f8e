import { expect, test } from 'vitest';
import { lettersOf } from '../../support/context';
import { LONG_PROSE } from '../../support/english';
import { editedShare, isWhole } from './damaged';

const TRUTH = lettersOf(LONG_PROSE).slice(0, 300);
const edited = (at: number, lost: number, put: string) => ({
  plaintext: TRUTH,
  damagedAt: 0.5,
  answer: { plaintext: TRUTH.slice(0, at) + put + TRUTH.slice(at + lost) },
});

test.each([
  ['a letter lost at the damage', edited(150, 1, ''), true, 1],
  ['a few wrong there, and one extra', edited(148, 3, 'zzzz'), true, 4],
  ['one wrong elsewhere', edited(40, 1, 'z'), false, 1],
  ['nonsense put in at the damage', edited(150, 0, 'z'.repeat(40)), false, 40],
  ['nonsense after the damage', edited(150, 150, 'z'.repeat(150)), false, 150],
])('an answer with %s', (_, result, whole, edits) => {
  expect([isWhole(result), editedShare(result)]).toEqual([whole, edits / 300]);
});
