import { sum } from '../../../arrays';

export const ROOT = 0;
/** No such node, or no such word. */
export const NONE = -1;

function countBits(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

type Level = Record<'branches' | 'firstChild' | 'wordAt', Int32Array>;

function joined(levels: Level[], part: keyof Level): Int32Array {
  const all = new Int32Array(sum(levels.map((level) => level[part].length)));
  let at = 0;
  for (const level of levels) {
    all.set(level[part], at);
    at += level[part].length;
  }
  return all;
}

/** Exact word look-up, a letter at a time. Most non-words fall out within three letters. */
export class WordTrie {
  /** One bit for each code that leads on from a node. A node's children lie side by side. */
  readonly branches: Int32Array;
  readonly firstChild: Int32Array;
  /** The word that ends at each node, or NONE. */
  readonly wordAt: Int32Array;

  constructor(codes: Uint8Array, wordStart: Uint32Array) {
    // Grows one level at a time, so the words need not be sorted. `placeOf` counts within a level.
    const levels: Level[] = [];
    const placeOf = new Int32Array(wordStart.length - 1);
    let growing = placeOf.map((_, word) => word);
    let wordAt = Int32Array.of(NONE);
    for (let depth = 0, nextStart = 1; wordAt.length > 0; depth++) {
      const branches = new Int32Array(wordAt.length);
      for (const word of growing) branches[placeOf[word]] |= 1 << codes[wordStart[word] + depth];
      let children = 0;
      const firstChild = new Int32Array(branches.length);
      for (let place = 0; place < branches.length; place++) {
        firstChild[place] = nextStart + children;
        children += countBits(branches[place]);
      }
      levels.push({ branches, firstChild, wordAt });

      wordAt = new Int32Array(children).fill(NONE);
      let unfinished = 0;
      for (const word of growing) {
        const before = branches[placeOf[word]] & ((1 << codes[wordStart[word] + depth]) - 1);
        placeOf[word] = firstChild[placeOf[word]] - nextStart + countBits(before);
        if (wordStart[word] + depth + 1 < wordStart[word + 1]) growing[unfinished++] = word;
        else wordAt[placeOf[word]] = word;
      }
      growing = growing.subarray(0, unfinished);
      nextStart += children;
    }
    this.branches = joined(levels, 'branches');
    this.firstChild = joined(levels, 'firstChild');
    this.wordAt = joined(levels, 'wordAt');
  }

  child(node: number, code: number): number {
    const branches = this.branches[node];
    const bit = 1 << code;
    return branches & bit ? this.firstChild[node] + countBits(branches & (bit - 1)) : NONE;
  }

  childCount(node: number): number {
    return countBits(this.branches[node]);
  }

  /** The word that `codes[start..end)` spell from a node on, or NONE. */
  find(codes: Uint8Array, start: number, end: number, from: number = ROOT): number {
    let node = from;
    for (let i = start; i < end; i++) {
      node = this.child(node, codes[i]);
      if (node === NONE) return NONE;
    }
    return this.wordAt[node];
  }
}
