import { expect, test } from 'vitest';
import { openKey } from '../../../../src/core/decode/ciphers/substitution/partial-key';
import {
  letterBeam,
  ngramsOf,
} from '../../../../src/core/decode/ciphers/substitution/search/letter-beam';
import { fromCodes, LATIN, OPEN, toCodes } from '../../../../src/core/decode/language/alphabet';
import { lettersOf } from '../../../support/context';
import { english } from '../../../support/english';

/** Written for this test. It has no E, so by frequency alone its commonest letters are all misread. */
const LIPOGRAM = `On a cold morning in March our old ship slid out of port, bound for a small rocky island
  far to our south. Nobody on board could say how long this trip would last, or what sort of folk would
  look down on us from its cliffs. Our cook took stock of his flour and rum, and told us that both would
  run out soon. For two long months nothing was in sight but fog and gulls, and our captain stood all day
  on watch, jotting down words in a big brown book. Finally a boy on top of our mast saw a spot of
  light, and his shout brought us all running from our bunks to look, too happy to think of food or work.`;

test('the beam keeps the right key of a long text whose letters have unusual frequencies', async () => {
  const { letterNgrams } = await english('quick');
  const plain = toCodes(lettersOf(LIPOGRAM));
  const symbols = plain.map((letter) => (7 * letter + 3) % 26);
  const beam = letterBeam(
    ngramsOf(symbols, letterNgrams, OPEN),
    letterNgrams,
    openKey(LATIN),
    2_000,
  );
  const found = fromCodes(symbols.map((symbol) => beam.key(0)[symbol]));
  expect(found.slice(0, 40)).toBe(fromCodes(plain).slice(0, 40));
});
