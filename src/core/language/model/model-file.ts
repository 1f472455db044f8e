// A model file is named typed arrays, gzipped. docs/architecture.md gives the layout.
const MAGIC = 0x4b4c5752; // "RWLK"
const FORMAT_VERSION = 1;
const PREFIX_BYTES = 12;
const ARRAY_TYPES = { Uint8Array, Uint16Array, Uint32Array, Float32Array, Float64Array };

type ArrayType = keyof typeof ARRAY_TYPES;
export type NamedArrays = Record<
  string,
  Uint8Array | Uint16Array | Uint32Array | Float32Array | Float64Array
>;
type Directory = [name: string, type: ArrayType, length: number][];

const align = (offset: number): number => Math.ceil(offset / 8) * 8;

export function packArrays(arrays: NamedArrays): Uint8Array {
  const entries = Object.entries(arrays);
  const directory = entries.map(([name, array]) => [name, array.constructor.name, array.length]);
  const header = new TextEncoder().encode(JSON.stringify(directory));
  let offset = align(PREFIX_BYTES + header.length);
  const file = new Uint8Array(entries.reduce((end, [, a]) => end + align(a.byteLength), offset));
  new Uint32Array(file.buffer, 0, 3).set([MAGIC, FORMAT_VERSION, header.length]);
  file.set(header, PREFIX_BYTES);
  for (const [, array] of entries) {
    file.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), offset);
    offset += align(array.byteLength);
  }
  return file;
}

/** Unzips the file and returns views into it; nothing is copied or parsed. */
export async function openModelFile<Arrays extends NamedArrays>(
  gzipped: ReadableStream<Uint8Array<ArrayBuffer>>,
): Promise<Arrays> {
  const unzipped = gzipped.pipeThrough(new DecompressionStream('gzip'));
  const file = await new Response(unzipped).arrayBuffer();
  const [magic, version, headerBytes] = new Uint32Array(file, 0, 3);
  if (magic !== MAGIC || version !== FORMAT_VERSION) {
    throw new Error(`Expected a model file of version ${FORMAT_VERSION}, but got ${version}.`);
  }
  const header = new TextDecoder().decode(new Uint8Array(file, PREFIX_BYTES, headerBytes));
  const arrays: NamedArrays = {};
  let offset = align(PREFIX_BYTES + headerBytes);
  for (const [name, type, length] of JSON.parse(header) as Directory) {
    arrays[name] = new ARRAY_TYPES[type](file, offset, length);
    offset += align(arrays[name].byteLength);
  }
  return arrays as Arrays;
}
