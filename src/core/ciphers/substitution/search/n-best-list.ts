import { MOST_LETTERS, OPEN } from '../../../language/alphabet';
import { logKeyCount } from '../key';
import type { NamedKey } from '../families/family';
import { partialKey, type PartialKey } from '../partial-key';

export interface Reading {
  key: PartialKey;
  /** ln p of the text that the key gives. */
  textLogp: number;
  /** With the head start that a named key has over a random one. */
  score: number;
  /** Only a named key has one. It is empty where a code has said all there is to say. */
  name?: string;
  keyword?: string;
}

export interface Judge {
  score(key: PartialKey): number;
  /** A quick estimate. Keys that it puts far below their rival are not scored. */
  roughScore?(key: PartialKey): number;
}

const ROUGH_MARGIN = 12;
const MOST_CLIMBING_PASSES = 6;

/** Every reading that the search has scored, once each. */
export class NBestList {
  best: Reading | undefined;
  private readonly readings = new Map<string, Reading>();
  private readonly climbed = new Set<Reading>();

  /** `symbols` are those in the message: keys that agree on them are one reading. */
  constructor(
    private readonly symbols: number[],
    private readonly judge: Judge,
  ) {}

  add(key: PartialKey): Reading {
    let id = '';
    for (const symbol of this.symbols) id += String.fromCharCode(key[symbol]);
    const known = this.readings.get(id);
    if (known) return known;
    const textLogp = this.judge.score(key);
    const reading = { key: key.slice(), textLogp, score: textLogp };
    this.readings.set(id, reading);
    this.rank(reading);
    return reading;
  }

  addNamed({ key, name, keyword, logPrior }: NamedKey): void {
    const reading = this.add(partialKey(key));
    const headStart = Math.max(0, logPrior + logKeyCount(this.symbols.length));
    if (reading.textLogp + headStart <= reading.score) return;
    Object.assign(reading, { name, keyword, score: reading.textLogp + headStart });
    this.rank(reading);
  }

  /** Best first. */
  ranked(): Reading[] {
    return [...this.readings.values()].sort((a, b) => b.score - a.score);
  }

  /** Swaps pairs of letters while that helps, leaving alone the symbols that `pinned` sets. */
  climb(from: Reading, pinned: PartialKey): void {
    const { judge, symbols } = this;
    let best = from;
    for (let pass = 0; pass < MOST_CLIMBING_PASSES && !this.climbed.has(best); pass++) {
      this.climbed.add(best);
      const key = best.key.slice();
      let roughFloor = (judge.roughScore?.(key) ?? 0) - ROUGH_MARGIN;
      for (const a of symbols) {
        for (let b = 0; b < MOST_LETTERS; b++) {
          if ((b <= a && symbols.includes(b)) || pinned[a] !== OPEN || pinned[b] !== OPEN) continue;
          [key[a], key[b]] = [key[b], key[a]];
          const rough = judge.roughScore?.(key) ?? 0;
          const reading = rough >= roughFloor ? this.add(key) : best;
          if (reading.score > best.score) [best, roughFloor] = [reading, rough - ROUGH_MARGIN];
          else [key[a], key[b]] = [key[b], key[a]];
        }
      }
    }
  }

  private rank(reading: Reading): void {
    if (!this.best || reading.score > this.best.score) this.best = reading;
  }
}
