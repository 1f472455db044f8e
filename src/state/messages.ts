import { applyKey, randomKey } from '../core/ciphers/substitution/key';
import { letterCode } from '../core/language/alphabet';
import { createRandom } from '../core/random';
import type { ScoreId } from '../core/sampler/scores/catalog';

export const CHAPTER_MESSAGE = {
  text: 'ifsf jt tpnf tbnqmf ufyu',
  plain: 'here is some sample text',
};

/** What a first visit opens on. It is long enough for words to emerge one by one. */
export const OPENING_MESSAGE = {
  text: 'Knrq pnr vli vwqmttz twvpro, pnr xtwcurga amk pnmp pnrz nmo urrq kmtdwqi mtlqi pnr gwoir mtt clgqwqi.',
  plain:
    'When the fog finally lifted, the climbers saw that they had been walking along the ridge all morning.',
};

/** Greek and Cyrillic, as every system has a font for them. */
const SIGNS = [...'αβγδεζηθλμξπρσφχψωбджлфшюя'];

const enciphered = (plain: string): string => applyKey(plain, randomKey(createRandom(1, plain)));

export const EXAMPLE_MESSAGES: { name: string; text: string; score: ScoreId }[] = [
  { name: 'A sentence', text: OPENING_MESSAGE.text, score: 'context' },
  {
    name: 'Groups of five',
    text: enciphered(
      'Leave the boat under the old bridge before midnight and wait there until you see a light in the window of the house across the river',
    )
      .toUpperCase()
      .replaceAll(' ', '')
      .replace(/.{5}(?=.)/g, '$& '),
    score: 'context',
  },
  {
    name: 'Symbols',
    text: enciphered(
      'whoever reads this stone has come a long way north and should turn back before the first snow',
    ).replace(/[a-z]/g, (letter) => SIGNS[letterCode(letter)]),
    score: 'context',
  },
  { name: 'The book’s message', text: CHAPTER_MESSAGE.text, score: 'chapter' },
];
