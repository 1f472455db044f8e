import { CIPHERS } from '../core/decode/ciphers';
import { applyKey, randomKey } from '../core/decode/ciphers/substitution/key';
import { letterCode } from '../core/decode/language/alphabet';
import { createRandom } from '../core/random';
import type { ScoreId } from '../core/decode/sampler/scores/catalog';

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

const inFives = (text: string): string =>
  text
    .toUpperCase()
    .replaceAll(' ', '')
    .replace(/.{5}(?=.)/g, '$& ');

/** A homophonic key is large, and takes some hundreds of letters to settle. */
const KEEPERS_LETTER = `I have kept the light on this island for thirty years and I have never told
anyone what I found in the first winter. A small boat came in on the morning tide with nobody in it.
Under the seat there was a wooden box, and in the box there was a map of a coast that I did not know.
I have looked for that coast in every book that I could borrow. Last night I saw that I had been holding
the map upside down. It shows this island, and the cross is just behind my own kitchen door. Come as
soon as you can, and bring a spade.`;

export const HOMOPHONIC_MESSAGE = CIPHERS.homophonic
  .encipher(KEEPERS_LETTER, CIPHERS.homophonic.exampleKey)
  .replaceAll(' / ', ' ');

export const EXAMPLE_MESSAGES: { name: string; text: string; score: ScoreId }[] = [
  { name: 'A sentence', text: OPENING_MESSAGE.text, score: 'context' },
  {
    name: 'Groups of five',
    text: inFives(
      enciphered(
        'Leave the boat under the old bridge before midnight and wait there until you see a light in the window of the house across the river',
      ),
    ),
    score: 'context',
  },
  {
    name: 'Symbols',
    text: enciphered(
      'whoever reads this stone has come a long way north and should turn back before the first snow',
    ).replace(/[a-z]/g, (letter) => SIGNS[letterCode(letter)]),
    score: 'context',
  },
  {
    name: 'Vigenère',
    text: CIPHERS.vigenere.encipher(
      'The gardener hides the spare key under the third flower pot, but only on days when it looks like rain.',
      'tulip',
    ),
    score: 'context',
  },
  {
    name: 'Transposition',
    text: inFives(
      CIPHERS.columnar.encipher(
        'takethelasttraintothecoastandaskatthestationforthewomanwhosellsmapsshewillknowwhyyouhavecomeandwheretosendyounext',
        'winter',
      ),
    ),
    score: 'context',
  },
  {
    name: 'Homophonic',
    text: HOMOPHONIC_MESSAGE,
    score: 'context',
  },
  { name: 'The book’s message', text: CHAPTER_MESSAGE.text, score: 'chapter' },
];
