import { range } from '../../../../arrays';
import { rot47 } from '../rot47';
import type { Code } from '../code';
import { characterCode, type CharacterKey } from './character-code';
import { hasMovedMarks } from './oddities';

const [LINE_FEED, RETURN, SPACE, TILDE, LAST_BYTE] = [10, 13, 32, 126, 255];

/** Runs of codes whose end wraps round to their start: printable ASCII without the space and with it, ASCII, and bytes. */
const RINGS = [
  { first: SPACE + 1, size: TILDE - SPACE },
  { first: SPACE, size: TILDE - SPACE + 1 },
  { first: 0, size: 128 },
  { first: 0, size: LAST_BYTE + 1 },
];

/** Small shifts are the commonest: p is about 1 / (10 |shift|). */
const keyOf = (shift: number, plain: CharacterKey['plain'], isOnBytes?: boolean): CharacterKey => ({
  key: String(shift),
  description: `Character codes shifted by ${shift}`,
  keyLogp: -Math.log(10 * Math.abs(shift)),
  plain,
  isOnBytes,
});

function keys(codes: number[]): CharacterKey[] {
  const commonest = codes.find((code) => code !== SPACE) ?? SPACE;
  // The commonest character is printable ASCII, which leaves few shifts however far they go.
  const shifts = range(TILDE - SPACE + 1)
    .map((i) => commonest - SPACE - i)
    .filter(Boolean);
  const rings = RINGS.filter(({ first, size }) => first > 0 || codes.every((code) => code < size));
  return shifts.flatMap((shift) => [
    ...[
      [LINE_FEED, RETURN, SPACE],
      [LINE_FEED, RETURN],
    ].map((kept) => keyOf(shift, (code) => (kept.includes(code) ? code : code - shift))),
    ...rings.map(({ first, size }) => {
      const forward = ((shift % size) + size) % size;
      const plain = (code: number): number =>
        code < first || code >= first + size
          ? code
          : first + ((code - first + size - forward) % size);
      return keyOf(2 * forward > size ? forward - size : forward || size, plain, first === 0);
    }),
  ]);
}

const shift = characterCode({
  logPrior: -4,
  takesBytes: true,
  isSuspected: hasMovedMarks,
  keys,
});

/** ROT47 is one of these, and has a name of its own. */
export const asciiShift: Code = {
  ...shift,
  read: (written) =>
    shift.read(written).filter(({ text }) => text !== rot47.read(written)[0]?.text),
};
