import { LATIN } from '../../../language/alphabet';

const CHARACTERS = `${LATIN}0123456789.,?'!/():;=+-"@&_$éèàäöüñç`;
const SIGNALS =
  `.- -... -.-. -.. . ..-. --. .... .. .--- -.- .-.. -- -. --- .--. --.- .-. ... - ..- ...- .--
  -..- -.-- --.. ----- .---- ..--- ...-- ....- ..... -.... --... ---.. ----. .-.-.- --..-- ..--.. .----.
  -.-.-- -..-. -.--. -.--.- ---... -.-.-. -...- .-.-. -....- .-..-. .--.-. .-... ..--.- ...-..- ..-.. .-..- .--.- .-.-
  ---. ..-- --.-- -.-..`.split(/\s+/);

/** The dots and dashes of each character that Morse code has. */
export const SIGNAL_OF = new Map(SIGNALS.map((signal, i) => [CHARACTERS[i], signal]));
