// The bytes under one byte of the key are under a plain XOR, so each is found by itself.
import { maxBy, range, sum } from '../../../../arrays';
import { printable } from '../../encodings/encoding';
import { PLAIN_SPAN, type Decoding } from '../code';
import { odditiesIn } from './oddities';
import { BYTE_LOGPS, BYTES } from './shares';

const LONGEST_KEY = 40;
/** For each byte of the key. */
const FEWEST_ROWS = 6;
const MOST_WEIGHED = 1_000;
/** For each byte, with the key paid for. Prose scores about −3.1, and random bytes −5.5. */
const LEAST_LOGP = -4.2;
/** A byte that wins its column by less, in ln p, has its runner-up tried too. */
const CLOSE_CALL = 8;
const MOST_VARIED = 3;

interface Choice {
  byte: number;
  logp: number;
}

/** For each column, the two likeliest bytes of the key. */
function columnsOf(bytes: number[], period: number, logps: number[]): Choice[][] {
  return range(period).map((column) => {
    let [best, second]: Choice[] = range(2).map(() => ({ byte: 0, logp: -Infinity }));
    for (let byte = 0; byte < BYTES; byte++) {
      let logp = 0;
      for (let at = column; at < bytes.length && logp > second.logp; at += period)
        logp += logps[bytes[at] ^ byte];
      if (logp > best.logp) [best, second] = [{ byte, logp }, best];
      else if (logp > second.logp) second = { byte, logp };
    }
    return [best, second];
  });
}

function writeKey(key: number[]): string {
  const text = String.fromCharCode(...key);
  return /^[!-~][ -~]*$/.test(text)
    ? `“${text}”`
    : `0x${key.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** The likeliest key, and those that differ from it in its most doubtful bytes. */
function withCloseCalls(columns: Choice[][]): number[][] {
  const lead = (column: number): number => columns[column][0].logp - columns[column][1].logp;
  return range(columns.length)
    .filter((column) => lead(column) < CLOSE_CALL)
    .sort((a, b) => lead(a) - lead(b))
    .slice(0, MOST_VARIED)
    .reduce(
      (keys, column) => [...keys, ...keys.map((key) => key.with(column, columns[column][1].byte))],
      [columns.map(([{ byte }]) => byte)],
    );
}

/** Takes bytes as characters. */
export function underRepeatingXor(written: string): Decoding[] {
  const stretches = written.split(new RegExp(`( ?${PLAIN_SPAN} ?)`));
  const own = maxBy(stretches, ({ length }) => length);
  const bytes = Array.from(own, (character) => character.charCodeAt(0));
  const periods = range(1 + Math.min(LONGEST_KEY, Math.floor(bytes.length / FEWEST_ROWS))).slice(1);
  if (periods.length < 2 || bytes.some((byte) => byte >= BYTES)) return [];
  const opening = bytes.slice(0, MOST_WEIGHED);
  const fits = periods.flatMap((period) =>
    BYTE_LOGPS.map((logps) => {
      const columns = columnsOf(opening, period, logps);
      const logp = sum(columns.map(([best]) => best.logp)) - period * Math.log(BYTES);
      return { columns, logp: logp / opening.length };
    }),
  );
  const { columns, logp } = maxBy(fits, (fit) => fit.logp);
  if (logp < LEAST_LOGP || new Set(columns.map(([{ byte }]) => byte)).size === 1) return [];
  return withCloseCalls(columns).flatMap((bytesOfKey): Decoding[] => {
    const text = printable(bytes.map((byte, at) => byte ^ bytesOfKey[at % bytesOfKey.length]));
    if (!text) return [];
    const key = writeKey(bytesOfKey);
    return [
      {
        text: stretches.map((stretch) => (stretch === own ? text : stretch)).join(''),
        key: key.replace(/^“|”$/g, ''),
        description: `XOR with the repeating key ${key}`,
        // The language models pass over case and marks, which a wrong byte of the key may be all that it spoils.
        choicesLogp: -bytesOfKey.length * Math.log(BYTES) - odditiesIn(text),
      },
    ];
  });
}
