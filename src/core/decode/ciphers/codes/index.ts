import { CIPHERS } from '..';
import type { Family } from '../cipher';
import { ENCODINGS } from '../encodings';
import { isKeyed, type Stage } from '../stage';
import type { CodeId } from './catalog';
import type { Code } from './code';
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

export const CODES: Record<CodeId, Code> = {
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

export const codeOf = ({ name }: Stage): Code | undefined => CODES[name as CodeId];

export const familyOf = (stage: Stage): Family | undefined =>
  (isKeyed(stage) ? CIPHERS[stage.name] : codeOf(stage))?.family;
