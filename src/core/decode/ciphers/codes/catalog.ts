import { REVERSALS } from '../../message/direction';

/** Apart from the codes themselves, so that the page can list them without loading them. Links and the command use the ids. */
export const CODE_NAMES = {
  base64: 'Base64',
  base32: 'Base32',
  hex: 'Hex',
  decimal: 'Decimal ASCII',
  binary: 'Binary ASCII',
  percent: 'Percent-encoding',
  octal: 'Octal ASCII',
  base32hex: 'Base32hex',
  ascii85: 'Ascii85',
  braille: 'Braille',
  morse: 'Morse code',
  bacon: 'Bacon’s cipher',
  polybius: 'Polybius square',
  square: 'Keyed Polybius square',
  multitap: 'Multi-tap',
  tap: 'Tap code',
  nato: 'Spelling alphabet',
  rot13: 'ROT13 over an encoding',
  rot47: 'ROT47',
  ascii: 'Character codes shifted',
  ring: 'One ring of letters and digits',
  xor: 'XOR',
  keyboard: 'Keyboard shifted right',
  reversed: REVERSALS.whole,
  space: 'A symbol stands for the space',
  mark: 'A mark stands for a letter',
  capitals: 'Capitals are symbols of their own',
};

export type CodeId = keyof typeof CODE_NAMES;
export const CODE_IDS = Object.keys(CODE_NAMES) as CodeId[];

/** What the user may ask for: a code, no code, or no code and no plain text either. */
export type ReadingChoice = CodeId | 'substitution' | 'whole';
export const READING_CHOICES: ReadingChoice[] = ['substitution', 'whole', ...CODE_IDS];
