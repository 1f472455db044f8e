// A model file is named typed arrays, gzipped. docs/architecture.md gives the layout.
export const MAGIC = 0x4b4c5752; // "RWLK"
export const FORMAT_VERSION = 2;
const PREFIX_BYTES = 12;
const ARRAY_TYPES = { Uint8Array, Uint16Array, Uint32Array, Float32Array };

export type NamedArrays = Record<string, Uint8Array | Uint16Array | Uint32Array | Float32Array>;
type Directory = [name: string, type: keyof typeof ARRAY_TYPES, length: number, isDelta: boolean][];

/** Joins byte planes into whole numbers, and adds them up if they are differences. */
function joinPlanes(planes: Uint8Array, length: number, isDelta: boolean): ArrayBuffer {
  const carried = isDelta ? -1 : 0;
  if (planes.length === 2 * length) {
    const values = new Uint16Array(length);
    for (let i = 0, last = 0; i < length; i++)
      values[i] = last = ((last & carried) + (planes[i] | (planes[length + i] << 8))) | 0;
    return values.buffer;
  }
  const values = new Uint32Array(length);
  for (let i = 0, last = 0; i < length; i++) {
    const high = (planes[2 * length + i] << 16) | (planes[3 * length + i] << 24);
    values[i] = last = ((last & carried) + (planes[i] | (planes[length + i] << 8) | high)) | 0;
  }
  return values.buffer;
}

export async function openModelFile(
  gzipped: ReadableStream<Uint8Array<ArrayBuffer>>,
): Promise<NamedArrays> {
  const unzipped = gzipped.pipeThrough(new DecompressionStream('gzip'));
  const file = await new Response(unzipped).arrayBuffer();
  const [magic, version, headerBytes] = new Uint32Array(file, 0, 3);
  if (magic !== MAGIC || version !== FORMAT_VERSION) {
    throw new Error(`Expected a model file of version ${FORMAT_VERSION}, but got ${version}.`);
  }
  const header = new TextDecoder().decode(new Uint8Array(file, PREFIX_BYTES, headerBytes));
  const arrays: NamedArrays = {};
  let offset = PREFIX_BYTES + headerBytes;
  for (const [name, type, length, isDelta] of JSON.parse(header) as Directory) {
    const planes = new Uint8Array(file, offset, length * ARRAY_TYPES[type].BYTES_PER_ELEMENT);
    // Copied even where nothing changes, so that the file itself can be freed.
    arrays[name] =
      type === 'Uint8Array'
        ? planes.slice()
        : new ARRAY_TYPES[type](joinPlanes(planes, length, isDelta));
    offset += planes.length;
  }
  return arrays;
}
