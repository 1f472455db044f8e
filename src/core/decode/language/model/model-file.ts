// A model file is named typed arrays, gzipped. docs/architecture.md gives the layout.
export const MAGIC = 0x4b4c5752; // "RWLK"
export const FORMAT_VERSION = 2;
const PREFIX_BYTES = 12;
const ARRAY_TYPES = { Uint8Array, Uint16Array, Uint32Array, Float32Array };

export type NamedArrays = Record<string, Uint8Array | Uint16Array | Uint32Array | Float32Array>;
type Directory = [name: string, type: keyof typeof ARRAY_TYPES, length: number, isDelta: boolean][];

/** Reads straight into arrays. Holding the unzipped file too would double the memory that a load takes. */
class PlaneReader {
  private chunk: Uint8Array = new Uint8Array();

  constructor(private readonly reader: ReadableStreamDefaultReader<Uint8Array>) {}

  /** The bytes lie in planes: every number's lowest byte, then every number's next. */
  async fill<Values extends NamedArrays[string]>(values: Values): Promise<Values> {
    const bytes = new Uint8Array(values.buffer);
    const { length, BYTES_PER_ELEMENT: width } = values;
    for (let filled = 0; filled < bytes.length;) {
      if (await this.isAtEnd()) throw new Error('The model file is cut short.');
      const [plane, place] = [Math.floor(filled / length), filled % length];
      const part = this.chunk.subarray(0, length - place);
      scatter(part, bytes, place * width + plane, width);
      this.chunk = this.chunk.subarray(part.length);
      filled += part.length;
    }
    return values;
  }

  async isAtEnd(): Promise<boolean> {
    while (this.chunk.length === 0) {
      const { done, value } = await this.reader.read();
      if (done) return true;
      this.chunk = value;
    }
    return false;
  }
}

function scatter(from: Uint8Array, to: Uint8Array, start: number, stride: number): void {
  if (stride === 1) to.set(from, start);
  else for (let i = 0; i < from.length; i++) to[start + i * stride] = from[i];
}

/** A float's differences are those of its bits. */
function addUp(values: NamedArrays[string]): void {
  const whole = values instanceof Float32Array ? new Uint32Array(values.buffer) : values;
  for (let i = 1; i < whole.length; i++) whole[i] += whole[i - 1];
}

export async function openModelFile(
  gzipped: ReadableStream<Uint8Array<ArrayBuffer>>,
): Promise<NamedArrays> {
  const file = new PlaneReader(gzipped.pipeThrough(new DecompressionStream('gzip')).getReader());
  const prefix = await file.fill(new Uint8Array(PREFIX_BYTES));
  const [magic, version, headerBytes] = new Uint32Array(prefix.buffer);
  if (magic !== MAGIC || version !== FORMAT_VERSION) {
    throw new Error(`Expected a model file of version ${FORMAT_VERSION}, but got ${version}.`);
  }
  const header = new TextDecoder().decode(await file.fill(new Uint8Array(headerBytes)));
  const arrays: NamedArrays = {};
  for (const [name, type, length, isDelta] of JSON.parse(header) as Directory) {
    arrays[name] = await file.fill(new ARRAY_TYPES[type](length));
    if (isDelta) addUp(arrays[name]);
  }
  // Only at the end is gzip's checksum tested.
  if (!(await file.isAtEnd())) throw new Error('The model file is longer than it says.');
  return arrays;
}
