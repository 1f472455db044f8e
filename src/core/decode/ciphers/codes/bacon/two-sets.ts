// Each of Bacon's two values may be written as any of several marks, or be hidden in another text.
import { chunk } from 'es-toolkit';
import { range, sum } from '../../../../arrays';
import { LATIN } from '../../../language/alphabet';
import { unevenness } from '../../../message/chance';
import { graphemes } from '../../../message/reading/glyphs';
import { readMessage } from '../../../message/reading/read-message';
import { gapsLogpOf } from '../../../message/spacing';
import { BYTE_LOGPS } from '../characters/shares';
import { PLAIN_SPAN, type Decoding } from '../code';
import { ALPHABETS, GROUP } from './alphabets';

const LETTERS = { fewest: 8, weighed: 40 };
/** Every way to part so many marks is tried. */
const MOST_MARKS = 10;
const MOST_READINGS = 3;
/** ln of the share of prose that is letters, and ln p of a group that is none. */
const [LETTERS_LOGP, UNREAD_LOGP] = [-0.25, -10];
/** ln of the odds on such a form, against two plain marks. */
const FORM_LOGP = -3;

/** One way to read the marks as 0 and 1. */
interface Split {
  marks: string[];
  isOne(mark: string): boolean;
  /** ln p of this split, among those of its form. */
  keyLogp: number;
  how: string;
  /** Whether the marks are the letters of a text that reads by itself. */
  isCover?: boolean;
  /** Whether each set is half of the alphabet, and not only the marks that occur. */
  halvesAlphabet?: boolean;
}

const placeOf = (letter: string): number => LATIN.indexOf(letter.toLowerCase());

const SPLITS_OF_LETTERS: Omit<Split, 'marks' | 'keyLogp'>[] = [
  { isOne: (letter) => letter < 'a', how: 'hidden in capitals', isCover: true },
  {
    isOne: (letter) => placeOf(letter) >= LATIN.length / 2,
    how: 'as A–M and N–Z',
    halvesAlphabet: true,
  },
  {
    isOne: (letter) => placeOf(letter) % 2 === 1,
    how: 'as odd and even letters',
    halvesAlphabet: true,
  },
];

function splitsOf(text: string): Split[] {
  const letters = text.match(/[a-z]/gi) ?? [];
  const named = SPLITS_OF_LETTERS.flatMap((split) =>
    [false, true].map((isTurned) => ({
      ...split,
      marks: letters,
      isOne: (letter: string): boolean => split.isOne(letter) !== isTurned,
      keyLogp: -Math.log(2 * SPLITS_OF_LETTERS.length),
    })),
  );
  // A mark may be an emoji of two code points.
  if (new Set(text).size > 3 * MOST_MARKS) return named;
  const marks = graphemes(text).filter((mark) => !/^[\s\p{Cf}]+$/u.test(mark));
  const distinct = [...new Set(marks)];
  if (distinct.length > MOST_MARKS || marks.length % GROUP !== 0) return named;
  const places = new Map(distinct.map((mark, place) => [mark, place]));
  const free = range(2 ** distinct.length).map((set) => {
    const isOne = (mark: string): boolean => (set & (1 << (places.get(mark) ?? 0))) !== 0;
    const sets = [false, true].map((one) =>
      distinct.filter((mark) => isOne(mark) === one).join(''),
    );
    return { marks, isOne, keyLogp: -distinct.length * Math.LN2, how: `as ${sets.join(' and ')}` };
  });
  return [...named, ...free];
}

/** A cover may go on after its message, in one case. */
function bitsOf({ marks, isOne, isCover }: Split, most: number): number[] {
  const bits = marks.slice(0, most).map((mark) => Number(isOne(mark)));
  const whole = bits.length - (bits.length % GROUP);
  const last = bits.findLastIndex((bit) => bit !== bits.at(-1));
  const used = GROUP * Math.ceil((last + 1) / GROUP);
  return bits.slice(0, isCover && whole - used >= 2 * GROUP ? used : whole);
}

const valuesOf = (bits: number[]): number[] =>
  chunk(bits, GROUP).map((group) => group.reduce((value, bit) => 2 * value + bit));

/** ln of how much likelier the bits are as letters of prose than as tosses of a coin, which may be biased, or as a few groups over and over. */
function fitOf(bits: number[], letters: string): number {
  const logps = valuesOf(bits).map((value) =>
    value < letters.length ? BYTE_LOGPS[0][letters.charCodeAt(value)] - LETTERS_LOGP : UNREAD_LOGP,
  );
  return (
    sum(logps) +
    bits.length * Math.LN2 -
    Math.max(0, unevenness(bits, 2), unevenness(valuesOf(bits), 2 ** GROUP))
  );
}

/** What the writer was free to choose: each mark among those of its set. */
function choicesLogpOf(split: Split, text: string, used: number): number {
  const { marks, isOne, isCover, halvesAlphabet } = split;
  // No other reading pays for its capitals, so this one is given what they would cost.
  if (isCover) return used * Math.LN2;
  // Any text fits such a split, so it must pay for all that it drops, as a substitution would.
  if (halvesAlphabet) {
    const gapsLogp = gapsLogpOf(readMessage(text, LATIN, 'letters')).none;
    return gapsLogp - marks.length * Math.log(LATIN.length / 2);
  }
  const sizes = [false, true].map(
    (one) => [...new Set(marks)].filter((mark) => isOne(mark) === one).length,
  );
  return -sum(marks.map((mark) => Math.log(sizes[Number(isOne(mark))])));
}

export function inTwoSets(written: string): Decoding[] {
  const stretches = written.split(PLAIN_SPAN);
  const [own, another] = stretches.filter((stretch) => stretch.trim());
  if (!own || another) return [];
  return splitsOf(own)
    .flatMap((split) => {
      const bits = bitsOf(split, GROUP * LETTERS.weighed);
      if (bits.length < GROUP * LETTERS.fewest) return [];
      return ALPHABETS.map((alphabet) => ({
        split,
        alphabet,
        fit: fitOf(bits, alphabet.letters) + split.keyLogp,
      }));
    })
    .filter(({ fit }) => fit > 0)
    .sort((a, b) => b.fit - a.fit)
    .slice(0, MOST_READINGS)
    .map(({ split, alphabet: { letters, doubles } }) => {
      const bits = bitsOf(split, Infinity);
      const text = valuesOf(bits)
        .map((value) => letters[value] ?? '#')
        .join('');
      return {
        text: stretches.map((stretch) => (stretch === own ? text : '')).join(` ${PLAIN_SPAN} `),
        doubles,
        description: `Bacon’s cipher, ${letters.length} letters, ${split.how}`,
        keyLogp: FORM_LOGP,
        isFallback: !split.isCover,
        choicesLogp: split.keyLogp + choicesLogpOf(split, own, bits.length),
        cover: split.isCover ? own : undefined,
      };
    });
}
