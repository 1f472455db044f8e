import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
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

const SAMPLER = join('src', 'core', 'sampler');
const SOLVER = join('src', 'core', 'solver');

/** Every file that a folder's code imports, at any remove. */
function reachedFrom(folder: string) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const files = new Set(names.filter((name) => name.endsWith('.ts')).map((n) => join(folder, n)));
  for (const file of files) {
    for (const [, path] of readFileSync(file, 'utf8').matchAll(/(?:from|import)[ (]'(\.[^']*)'/g)) {
      const base = join(dirname(file), path);
      files.add([`${base}.ts`, join(base, 'index.ts')].find((name) => existsSync(name)) ?? base);
    }
  }
  return [...files];
}

test('nothing that the sampler imports, at any remove, is part of the solver', () => {
  const files = reachedFrom(SAMPLER);
  expect(files).toContain(join('src', 'core', 'language', 'model', 'word-model.ts'));
  expect(files.filter((file) => file.startsWith(SOLVER))).toEqual([]);
});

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
