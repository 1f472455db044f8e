import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CIPHER_IDS } from '../../../../src/core/decode/ciphers';
import { hypothesesOf } from '../../../../src/core/decode/solver/hypotheses';
import { parsesOf } from '../../../../src/core/decode/solver/hypotheses/parses';
import { PARAMETERS } from '../../../../src/core/decode/solver/parameters';
import { english } from '../../../support/english';

const SHORT = 2_000;
/** Ten times the length takes 10 times as long if the work is linear, and 100 if it is quadratic. */
const GREATEST_RATIO = 35;
/** In microseconds. Below this, a ratio is mostly noise. */
const LEAST_TIME = 2_000;
const PIECES = [
  ...' \n\t.-=,:\'"([{}_/1aQé😀',
  'B = a ',
  'the ',
  'Hint: ',
  '1st',
  'abcdefgh\n',
  '.- ',
];

const language = await english('quick');

/** The least processor time of a few runs, which other work on the machine hardly changes. */
async function timeToList(text, runs) {
  let least = Infinity;
  for (let run = 0; run < runs; run++) {
    const started = process.cpuUsage();
    const parses = parsesOf({ text, clues: [] }, [language], PARAMETERS.paste);
    for (const cipher of CIPHER_IDS)
      await hypothesesOf(parses, cipher, { language, isForeign: false });
    const { user, system } = process.cpuUsage(started);
    least = Math.min(least, user + system);
  }
  return least;
}

async function expectLinear(before, unit, after) {
  const paste = (length) => before + unit.repeat(length / unit.length) + after;
  const limit = GREATEST_RATIO * Math.max(LEAST_TIME, await timeToList(paste(SHORT), 2));
  const time = await timeToList(paste(10 * SHORT), 1);
  expect(time < limit ? time : await timeToList(paste(10 * SHORT), 3)).toBeLessThan(limit);
}

test.each([
  ['xqz vbn\n', 'B = a ', '(so far'],
  ['', '1', 'x'],
  ['Hint: ', ' ', 'x'],
  ['the ', 'the', '\nxqz vbn'],
])('listing hypotheses is linear in %j, many of %j, and %j', expectLinear);

test('listing hypotheses is linear in any repeat', async () => {
  const pieces = (minLength) =>
    fc.array(fc.constantFrom(...PIECES), { minLength, maxLength: 3 }).map((all) => all.join(''));
  await fc.assert(fc.asyncProperty(pieces(0), pieces(1), pieces(0), expectLinear), {
    seed: 19,
    numRuns: 5,
    endOnFailure: true,
  });
});
