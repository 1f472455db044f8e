import { gunzipSync } from 'node:zlib';

/** What an OCR model knows of a language: its common words and pairs of words, without counts. */
export interface TesseractLists {
  words: string[];
  /** Each with a space between its two words. */
  pairs: string[];
}

/** Places in a traineddata file's table of contents. */
const PART = { characters: 1, words: 7, pairs: 14 };
const GRAPH_HEADER_BYTES = 10;
const FLAG = { isLastEdge: 1, endsWord: 4 };
const FLAG_BITS = 3;

/** Every path through a directed acyclic word graph. An edge packs a character, flags and the next node. */
function pathsIn(graph: Buffer, characters: string[]): string[] {
  const characterBits = Math.ceil(Math.log2(graph.readInt32LE(2) + 1));
  const paths: string[] = [];
  function walk(node: number, start: string): void {
    for (let edge = node, flags = 0; !(flags & FLAG.isLastEdge); edge++) {
      const packed = graph.readUIntLE(GRAPH_HEADER_BYTES + 8 * edge, 6);
      const path = start + characters[packed % 2 ** characterBits];
      const next = Math.floor(packed / 2 ** (characterBits + FLAG_BITS));
      flags = Math.floor(packed / 2 ** characterBits) % 2 ** FLAG_BITS;
      if (flags & FLAG.endsWord) paths.push(path);
      if (next !== 0) walk(next, path);
    }
  }
  walk(0, '');
  return paths;
}

export function readTesseract(gzipped: Buffer): TesseractLists {
  const file = gunzipSync(gzipped);
  const part = (index: number): Buffer => file.subarray(Number(file.readBigInt64LE(4 + 8 * index)));
  const [count, ...lines] = part(PART.characters)
    .toString('utf8', 0, 2 ** 16)
    .split('\n');
  const characters = lines
    .slice(0, Number(count))
    .map((line, id) => (id === 0 ? ' ' : line.split(' ')[0]));
  return {
    words: pathsIn(part(PART.words), characters),
    pairs: pathsIn(part(PART.pairs), characters),
  };
}
