import { LATIN } from '../../language/alphabet';
import { cutAt, type Pieces } from '../../message/pieces';
import type { Code } from './code';
import { commonestGap, spellOut } from './spell-out';

const CHARACTERS = `${LATIN}0123456789.,?'!/():;=+-"@&éèàäöüñç`;
const SIGNALS =
  `.- -... -.-. -.. . ..-. --. .... .. .--- -.- .-.. -- -. --- .--. --.- .-. ... - ..- ...- .--
  -..- -.-- --.. ----- .---- ..--- ...-- ....- ..... -.... --... ---.. ----. .-.-.- --..-- ..--.. .----.
  -.-.-- -..-. -.--. -.--.- ---... -.-.-. -...- .-.-. -....- .-..-. .--.-. .-... ..-.. .-..- .--.- .-.-
  ---. ..-- --.-- -.-..`.split(/\s+/);

const STRANGER = /[\p{L}\p{N}]/u;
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
  const pieces = cutAt(text, /[.-]+/g);
  if (pieces.spellings.some(({ length }) => length > 1)) return pieces;
  const inLetter = commonestGap(pieces);
  return cutAt(
    text.replace(/(?<=[.-])[^.-]+/g, (gap) => (gap === inLetter ? '' : gap)),
    /[.-]+/g,
  );
}

export const morse: Code = {
  name: 'Morse code',
  logPrior: 0,
  keyed: 'seldom',
  read(text) {
    if (STRANGER.test(text)) return [];
    const plain = text
      .replace(/[·•∙⋅●*]/g, '.')
      .replaceAll('…', '...')
      .replace(/[_−‐‑‒―▬]/g, '-');
    const typed = LONG_DASHES.map(([en, em]) => plain.replaceAll('–', en).replaceAll('—', em));
    return [...new Set(typed)].flatMap((signals) =>
      spellOut(signalsIn(signals), (signal) => CHARACTERS[SIGNALS.indexOf(signal)]),
    );
  },
};
