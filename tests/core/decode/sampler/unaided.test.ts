import { expect, test } from 'vitest';
import {
  applyKey,
  caesarKey,
  randomKey,
} from '../../../../src/core/decode/ciphers/substitution/key';
import { createRandom } from '../../../../src/core/random';
import { RULE_IDS } from '../../../../src/core/decode/sampler/rules';
import { contextExperiment } from '../../../support/context';
import { PROSE } from '../../../support/english';

test("every chain starts from its seed's random key, whatever the message", async () => {
  for (const text of [PROSE, applyKey(PROSE, caesarKey(3)), PROSE.replaceAll(' ', '')]) {
    const experiment = await contextExperiment(text);
    for (const rule of RULE_IDS) {
      for (const seed of [1, 4]) {
        const { key } = experiment.startChain(rule, seed).current();
        expect(key).toEqual(randomKey(createRandom(seed, 'start')));
      }
    }
  }
});
