import { ENCODINGS } from '../encodings';
import { bacon } from './bacon';
import { asciiShift } from './characters/ascii-shift';
import { ring } from './characters/ring';
import { xor } from './characters/xor';
import { capitals } from './twists/capitals';
import { keyedSquare } from './keyed-square';
import { letterAsSpace } from './twists/letter-as-space';
import { markAsLetter } from './twists/mark-as-letter';
import { morse } from './morse';
import { multiTap } from './multi-tap';
import { polybius } from './polybius';
import { reversed } from './reversed';
import { rot13 } from './rot13';
import { rot47 } from './rot47';
import { shiftedHands } from './shifted-hands';
import { spellingAlphabet } from './spelling-alphabet';
import { tap } from './tap';

/** The names on the left are public: links and the command use them. */
export const CODES = {
  ...ENCODINGS,
  morse,
  bacon,
  polybius,
  square: keyedSquare,
  multitap: multiTap,
  tap,
  nato: spellingAlphabet,
  rot13,
  rot47,
  ascii: asciiShift,
  ring,
  xor,
  keyboard: shiftedHands,
  reversed,
  space: letterAsSpace,
  mark: markAsLetter,
  capitals,
};

export type CodeId = keyof typeof CODES;
export const CODE_IDS = Object.keys(CODES) as CodeId[];

/** What the user may ask for: a code, no code, or no code and no plain text either. */
export type ReadingChoice = CodeId | 'substitution' | 'whole';
export const READING_CHOICES: ReadingChoice[] = ['substitution', 'whole', ...CODE_IDS];
