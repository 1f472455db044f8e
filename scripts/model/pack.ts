import { constants, deflateRawSync, gzipSync } from 'node:zlib';
import {
  FORMAT_VERSION,
  MAGIC,
  type NamedArrays,
} from '../../src/core/decode/language/model/model-file';

/** All the first bytes, then all the second, and so on. Like bytes side by side compress far better. */
function planesOf(array: NamedArrays[string], isDelta: boolean): Uint8Array {
  const { length, BYTES_PER_ELEMENT: width } = array;
  const values = array instanceof Float32Array ? new Uint32Array(array.slice().buffer) : array;
  const planes = new Uint8Array(length * width);
  for (let i = 0; i < length; i++) {
    const value = values[i] - (isDelta && i > 0 ? values[i - 1] : 0);
    for (let byte = 0; byte < width; byte++) planes[byte * length + i] = value >>> (8 * byte);
  }
  return planes;
}

const packedSize = (planes: Uint8Array): number => deflateRawSync(planes, { level: 4 }).length;

/** The bytes of a model file. */
export function packModel(arrays: NamedArrays): Uint8Array {
  const parts = Object.entries(arrays).map(([name, array]) => {
    const [plain, deltas] = [false, true].map((isDelta) => planesOf(array, isDelta));
    const isDelta = array.BYTES_PER_ELEMENT > 1 && packedSize(deltas) < packedSize(plain);
    return {
      entry: [name, array.constructor.name, array.length, isDelta],
      planes: isDelta ? deltas : plain,
    };
  });
  const header = Buffer.from(JSON.stringify(parts.map(({ entry }) => entry)));
  const prefix = new Uint8Array(Uint32Array.of(MAGIC, FORMAT_VERSION, header.length).buffer);
  const file = Buffer.concat([prefix, header, ...parts.map(({ planes }) => planes)]);
  return gzipSync(file, { level: 8, memLevel: 9, strategy: constants.Z_FILTERED });
}
