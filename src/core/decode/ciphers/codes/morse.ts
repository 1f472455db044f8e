import { cutAt, type Pieces } from '../../message/reading/pieces';
import type { Code, Decoding } from './code';
import { keyedSquare } from './keyed-square';
import { polybius } from './polybius';
import { reversed } from './reversed';
import { SIGNAL_OF } from './helpers/morse-signals';
import { findSpokenMorse } from './helpers/two-words';
import { commonestGap, spellOut } from './helpers/spell-out';
import { binaryReadings, type Binary } from './helpers/two-marks';

const asDigits = (text: string): string => text.replaceAll('.', '0').replaceAll('-', '1');
const asSignal = (digits: string): string => digits.replaceAll('0', '.').replaceAll('1', '-');

/** With 0 for a dot and 1 for a dash. */
const CHARACTER_OF = new Map(
  Array.from(SIGNAL_OF, ([character, signal]) => [asDigits(signal), character]),
);

const DOTS = '.·•∙⋅●*';
const DASHES = '_−‐‑‒―▬-';
const ONLY_DOTS_AND_DASHES = new RegExp(`^[…–—${DOTS}${DASHES}]+$`);
/** Word processors make one long dash of two or three hyphens, and people also type one for a hyphen. */
const LONG_DASHES = [
  ['-', '-'],
  ['--', '--'],
  ['--', '---'],
  ['-', '--'],
  ['-', '---'],
];

/** Some write a gap between the dots and dashes of one letter too. */
function signalsIn(text: string): Pieces {
  const pieces = cutAt(text, /[01]+/g);
  if (pieces.spellings.some(({ length }) => length > 1)) return pieces;
  const inLetter = commonestGap(pieces);
  return cutAt(
    text.replace(/(?<=[01])[^01]+/g, (gap) => (gap === inLetter ? '' : gap)),
    /[01]+/g,
  );
}

/** Each reading of a text in dots and dashes, or in the characters that look like them. */
function dotsAndDashes(text: string): Binary[] {
  if (/[\p{L}\p{N}]/u.test(text)) return [];
  const plain = text
    .replace(new RegExp(`[${DOTS}]`, 'g'), '.')
    .replaceAll('…', '...')
    .replace(new RegExp(`[${DASHES}]`, 'g'), '-');
  const typed = LONG_DASHES.map(([en, em]) => plain.replaceAll('–', en).replaceAll('—', em));
  return [...new Set(typed)].map((signals) => ({ text: asDigits(signals), spell: asSignal }));
}

const PARTED_BY_X = new RegExp(`^[x\\s\\p{Cf}…–—${DOTS}${DASHES}]+$`, 'iu');

/** An x may end each letter, and two each word. Any white space may then be mere wrapping. */
function partedByX(text: string): Binary[] {
  if (!/x/i.test(text) || !PARTED_BY_X.test(text)) return [];
  const slashed = text.replace(/x/gi, '/');
  return [...new Set([slashed.replace(/\s/g, ''), slashed])].flatMap(dotsAndDashes);
}

const decode = ({ text, spell }: Binary): Decoding[] =>
  spellOut(signalsIn(text), (signal) => CHARACTER_OF.get(signal), spell);

export const morse: Code = {
  logPrior: 0,
  keyed: 'seldom',
  covers: (inner) => inner.isEncoding || [reversed, polybius, keyedSquare].includes(inner),
  findIn: findSpokenMorse,
  read(text) {
    const inAnyMarks = binaryReadings(text);
    const areUsual = inAnyMarks.every(({ spell }) => ONLY_DOTS_AND_DASHES.test(spell('01')));
    return [...partedByX(text), ...(areUsual ? dotsAndDashes(text) : inAnyMarks)].flatMap(decode);
  },
};
