import { maxBy, range } from '../../../../arrays';
import { Beam } from '../../../search/beam';
import { UNUSED } from '../system';
import { StreamReader } from './reader';

const MARGIN = 30;
/** Keys are pruned at least once in so many symbols. */
const LONGEST_STEP = 12;

/**
 * A beam search along the ciphertext, which gives each symbol a group where it first occurs.
 * A symbol that does not occur is left UNUSED.
 */
function beamSearch(reader: StreamReader, width: number, count: number): Uint8Array[] {
  const { symbols, system } = reader;
  const trial = new Uint8Array(system.symbols.length).fill(UNUSED);
  const beam = new Beam(trial, width, MARGIN);
  const readers = (): Record<'states' | 'contexts', Int32Array> => ({
    states: new Int32Array(width),
    contexts: new Int32Array(width),
  });
  let [now, next] = [readers(), readers()];
  const seen = new Set<number>();
  reader.restart();
  [now.states[0], now.contexts[0]] = [reader.state, reader.context];

  function readOn(
    parent: number,
    start: number,
    end: number,
    keys: Uint8Array,
    offset: number,
  ): number {
    reader.state = now.states[parent];
    reader.context = now.contexts[parent];
    return reader.read(start, end, keys, offset);
  }

  function step(start: number, end: number, isNew: boolean): void {
    const symbol = symbols[start];
    const { keys, spacing, scores } = beam;
    for (let parent = 0; parent < beam.size; parent++) {
      const offset = parent * spacing;
      let barred = isNew ? 0 : ~(1 << keys[offset + symbol]);
      if (isNew && system.isOneToOne)
        for (const other of seen) if (other !== symbol) barred |= 1 << keys[offset + other];
      for (let group = 0; group < system.groups; group++) {
        if (barred & (1 << group)) continue;
        keys[offset + symbol] = group;
        beam.offer(scores[parent] + readOn(parent, start, end, keys, offset), parent, group);
      }
    }
    beam.advance((kept, offset, group, parent) => {
      kept[offset + symbol] = group;
      readOn(parent, start, end, kept, offset);
      next.states[offset / spacing] = reader.state;
      next.contexts[offset / spacing] = reader.context;
    });
    [now, next] = [next, now];
  }

  for (let start = 0, end = 1; start < symbols.length; start = end++) {
    const isNew = !seen.has(symbols[start]);
    seen.add(symbols[start]);
    while (end - start < LONGEST_STEP && seen.has(symbols[end])) end++;
    step(start, end, isNew);
  }
  return beam.best(count).map((key) => key.slice());
}

/** Symbols that are compared in choosing where to start. */
const OPENING = 24;

/**
 * A beam is likeliest to lose the key early, while each symbol is new and little has been read. So one is
 * started in each half of the text, where the fewest new symbols come, and wraps round. Best keys first.
 */
export function likeliestKeys(reader: StreamReader, width: number, count: number): Uint8Array[] {
  const { system, symbols, model } = reader;
  const twice = Uint8Array.from([...symbols, ...symbols]);
  function repeatsFrom(start: number): number {
    const seen = new Set<number>();
    return twice
      .subarray(start, start + OPENING)
      .reduce((total, symbol) => total - seen.add(symbol).size, 0);
  }
  const half = Math.ceil(symbols.length / 2);
  const keys: Uint8Array[] = [];
  for (const first of [0, half]) {
    const start = first + maxBy(range(half), (offset) => repeatsFrom(first + offset));
    const wrapped = twice.subarray(start, start + symbols.length);
    keys.push(...beamSearch(new StreamReader(system, wrapped, model), width, count));
  }
  return keys.sort((a, b) => reader.logp(b) - reader.logp(a));
}
