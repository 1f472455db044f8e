import { deepStrictEqual } from 'node:assert';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { packModel } from '../../../../scripts/model/pack';
import { openModelFile } from '../../../../src/core/decode/language/model/model-file';
import { createRandom } from '../../../../src/core/random';

const random = createRandom(1, 'model file');
// Long enough to cross the stream's chunks. Those that rise or fall are stored as differences.
const ARRAYS = {
  bytes: Uint8Array.from({ length: 70_001 }, () => 256 * random()),
  none: new Uint16Array(),
  wrapping: Uint16Array.from({ length: 50_003 }, (_, i) => 7 * i),
  scattered: Uint32Array.from({ length: 30_001 }, () => 2 ** 32 * random()),
  falling: Float32Array.from({ length: 40_000 }, (_, i) => -8 - i / 8_192),
};
const open = (bytes) => openModelFile(new Blob([bytes]).stream());

test('a model file gives back the arrays that were packed', async () => {
  // Node compares typed arrays as bytes, where `toEqual` takes seconds.
  deepStrictEqual({ ...(await open(packModel(ARRAYS))) }, ARRAYS);
});

test('a model file of the wrong length is refused', async () => {
  const file = gunzipSync(packModel(ARRAYS));
  await expect(open(gzipSync(file.subarray(0, -1)))).rejects.toThrow('cut short');
  await expect(open(gzipSync(Buffer.concat([file, Buffer.of(0)])))).rejects.toThrow('longer');
});
