export const ROOT = 0;
/** No such node, or no such word. */
export const NONE = -1;

function countBits(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Exact word look-up, a letter at a time. Most non-words fall out within three letters. */
export class WordTrie {
  /** One bit for each code that leads on from a node. A node's children lie side by side. */
  private readonly branches: Int32Array;
  private readonly firstChild: Int32Array;
  /** The word that ends at each node, or NONE. */
  readonly wordAt: Int32Array;

  constructor(codes: Uint8Array, wordStart: Uint32Array) {
    this.branches = new Int32Array(codes.length + 1);
    this.firstChild = new Int32Array(codes.length + 1);
    this.wordAt = new Int32Array(codes.length + 1).fill(NONE);

    // Grows one level at a time, so the words need not be sorted.
    const nodeOf = new Int32Array(wordStart.length - 1);
    let growing = nodeOf.map((_, word) => word);
    let nodes = 1;
    for (let depth = 0, levelStart = 0; growing.length > 0; depth++) {
      for (const word of growing)
        this.branches[nodeOf[word]] |= 1 << codes[wordStart[word] + depth];
      for (const levelEnd = nodes; levelStart < levelEnd; levelStart++) {
        this.firstChild[levelStart] = nodes;
        nodes += countBits(this.branches[levelStart]);
      }
      let unfinished = 0;
      for (const word of growing) {
        nodeOf[word] = this.child(nodeOf[word], codes[wordStart[word] + depth]);
        if (wordStart[word] + depth + 1 < wordStart[word + 1]) growing[unfinished++] = word;
        else this.wordAt[nodeOf[word]] = word;
      }
      growing = growing.subarray(0, unfinished);
    }
    this.branches = this.branches.slice(0, nodes);
    this.firstChild = this.firstChild.slice(0, nodes);
    this.wordAt = this.wordAt.slice(0, nodes);
  }

  child(node: number, code: number): number {
    const branches = this.branches[node];
    const bit = 1 << code;
    return branches & bit ? this.firstChild[node] + countBits(branches & (bit - 1)) : NONE;
  }

  /** The word that `symbols[start..end)` spell once each is read through `key`, or NONE. */
  find(symbols: Uint8Array, start: number, end: number, key: Uint8Array): number {
    let node = ROOT;
    for (let i = start; i < end; i++) {
      node = this.child(node, key[symbols[i]]);
      if (node === NONE) return NONE;
    }
    return this.wordAt[node];
  }
}
