import { countEach, sum } from '../../../arrays';
import { InputError, quote } from '../../../input-error';
import {
  APOSTROPHES,
  fold,
  isSymbol,
  letterCode,
  LETTERS,
  OPEN,
  toCodes,
} from '../../language/alphabet';
import { graphemes } from '../../message/reading/glyphs';
import { shownName, type Message, type Spacing } from '../../message/message';
import { extended, openKey, symbolFor, type PartialKey } from './partial-key';

/** These symbols are these letters or, with no symbols, this word is somewhere in the message. */
interface Clue {
  written: string;
  symbols?: number[];
  letters: Uint8Array;
}

const MOST_PLACEMENTS = 40;
const FORMS = 'write X=e, XYZ=the, or a word of the answer';
const NOT_SPELLED = new RegExp(`[\\s${APOSTROPHES}-]`, 'g');

function readSymbols(written: string, { kind, names, symbols }: Message): number[] {
  const bare = written.normalize().replace(/[\s\ufe0e\ufe0f]/g, '');
  const groups = written.trim().toLowerCase().split(/\s+/);
  const areGroups = groups.every((group) => group.length > 1 && names.includes(group));
  const single =
    kind === 'numbers' ? (written.match(/[1-9]\d*|0(?!\d)/g) ?? [written]) : graphemes(bare);
  const spellings = areGroups ? groups : single;
  return spellings.flatMap((spelling) => {
    const symbol = [spelling, spelling.toLowerCase()]
      .map((wanted) => names.findIndex((name, code) => name === wanted && symbols.includes(code)))
      .find((code) => code >= 0);
    if (symbol !== undefined) return [symbol];
    if (spellings.length > 1 && !spelling.replace(NOT_SPELLED, '')) return [];
    throw new InputError(`The message has no ${quote(spelling)}, so a clue cannot name it.`);
  });
}

function readClue(written: string, message: Message): Clue {
  // As newspapers print it: "T equals E".
  const clue = written.replace(/^(\S+) equals (?=\p{L}$)/iu, '$1=');
  const equals = clue.lastIndexOf('=');
  const plain = fold(clue.slice(equals + 1).replace(NOT_SPELLED, ''), message.alphabet);
  const isSpelled = [...plain].every((letter) => letterCode(letter, message.alphabet) >= 0);
  if (equals === 0 || !plain || !isSpelled) {
    throw new InputError(`${quote(written)} is not a clue: ${FORMS}.`);
  }
  const letters = toCodes(plain);
  if (equals < 0) return { written, letters };
  const symbols = readSymbols(clue.slice(0, equals), message);
  if (symbols.length !== letters.length) {
    throw new InputError(`The two sides of ${quote(written)} differ in length.`);
  }
  return { written, symbols, letters };
}

/** The key that the clues with symbols set, or an error that names the two that conflict. */
function pinnedKey(clues: Clue[], message: Message): PartialKey {
  const key = openKey(message.alphabet);
  const setBy: Clue[] = [];
  const name = (symbol: number): string => shownName(message, symbol);
  for (const clue of clues) {
    clue.symbols?.forEach((symbol, i) => {
      const letter = clue.letters[i];
      const rival = key[symbol] === OPEN ? symbolFor(key, letter) : symbol;
      if (rival >= 0 && key[symbol] !== letter) {
        const other = setBy[rival] === clue ? 'itself' : quote(setBy[rival].written);
        const why =
          rival === symbol
            ? `${name(symbol)} cannot be both ${LETTERS[key[symbol]]} and ${LETTERS[letter]}`
            : `${name(rival)} and ${name(symbol)} cannot both be ${LETTERS[letter]}`;
        throw new InputError(`The clue ${quote(clue.written)} conflicts with ${other}: ${why}.`);
      }
      key[symbol] = letter;
      setBy[symbol] = clue;
    });
  }
  return key;
}

function placements(
  key: PartialKey,
  { letters }: Clue,
  message: Message,
  spacing: Spacing,
): PartialKey[] {
  const { symbols, gaps } = message;
  const isEdge = (i: number): boolean => i === 0 || i === symbols.length || gaps[i] !== '';
  const hasItsShape = (start: number, end: number): boolean =>
    spacing === 'none' || (isEdge(start) && isEdge(end));
  const found = new Map<string, PartialKey>();
  for (let start = 0, end = letters.length; end <= symbols.length; start++, end++) {
    const placed = hasItsShape(start, end) && extended(key, symbols.subarray(start, end), letters);
    if (placed) found.set(placed.join(), placed);
  }
  return [...found.values()];
}

export interface Constraints {
  /** What the clues with symbols settle. */
  pinned: PartialKey;
  /** One key for each way of placing the clues that are bare words, likeliest first. */
  starts: PartialKey[];
}

export function applyClues(
  written: readonly string[],
  message: Message,
  spacing: Spacing,
  letterShares: readonly number[],
): Constraints {
  const clues = written.map((clue) => readClue(clue.trim(), message));
  const pinned = pinnedKey(clues, message);
  const counts = [...countEach(message.symbols.filter(isSymbol))];
  // Less the Poisson deviance: a symbol should be about as common as its letter.
  const plausibility = (key: PartialKey): number =>
    sum(
      counts.map(([symbol, count]) => {
        if (key[symbol] === OPEN) return 0;
        const expected = letterShares[key[symbol]] * message.symbols.length;
        return count * Math.log(expected / count) + count - expected;
      }),
    );

  let starts = [pinned];
  const words = clues.filter(({ symbols }) => !symbols);
  for (const clue of words.toSorted((a, b) => b.letters.length - a.letters.length)) {
    starts = starts
      .flatMap((start) => placements(start, clue, message, spacing))
      .map((key) => ({ key, plausibility: plausibility(key) }))
      .toSorted((a, b) => b.plausibility - a.plausibility)
      .slice(0, MOST_PLACEMENTS)
      .map(({ key }) => key);
    if (starts.length > 0) continue;
    const fitsAlone = placements(openKey(message.alphabet), clue, message, spacing).length > 0;
    const others = clues.filter((other) => other !== clue).map((other) => quote(other.written));
    const why = fitsAlone
      ? `that agrees with ${others.join(' and ')}`
      : 'with its pattern of letters';
    throw new InputError(`The message has no place for ${quote(clue.written)} ${why}.`);
  }
  return { pinned, starts };
}
