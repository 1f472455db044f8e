// Bacon's cipher in its disguises, and XOR with a repeating key.
import { range } from '../../../src/core/arrays';
import { LATIN } from '../../../src/core/decode/language/alphabet';
import type { Random } from '../../../src/core/random';
import { between, keyword, order, passage, type Writer } from '../cipher-kinds';
import { lettersOf } from '../context';

const MARKS = [...'+x*0oO#@%&=<>!?$^~123456789'];

function baconBits(text: string, random: Random) {
  const isShort = random() < 0.5;
  const alphabet = isShort ? LATIN.replace(/[jv]/g, '') : LATIN;
  const letters = isShort
    ? lettersOf(text).replaceAll('j', 'i').replaceAll('v', 'u')
    : lettersOf(text);
  return [...letters].flatMap((letter) =>
    [...alphabet.indexOf(letter).toString(2).padStart(5, '0')].map(Number),
  );
}

const inSets: Writer = (random, letters, sentences) => {
  const plaintext = passage(random, letters, sentences);
  const marks = order(random, MARKS.length).map((at) => MARKS[at]);
  const sets = range(2).map(() => marks.splice(0, between(random, 2, 4)));
  const written = baconBits(plaintext, random).map(
    (bit) => sets[bit][between(random, 0, sets[bit].length - 1)],
  );
  const text = written.join('');
  return { plaintext, text: random() < 0.5 ? text : text.replace(/.{5}(?=.)/g, '$& ') };
};

const inCapitals: Writer = (random, letters, sentences) => {
  const plaintext = passage(random, letters, sentences);
  const bits = baconBits(plaintext, random);
  const cover = passage(random, bits.length + between(random, 10, 30), sentences);
  let at = 0;
  const text = cover
    .toLowerCase()
    .replace(/[a-z]/g, (letter) => (bits[at++] ? letter.toUpperCase() : letter));
  return { plaintext, text };
};

const repeatingXor: Writer = (random, letters, sentences) => {
  const plaintext = passage(random, letters, sentences);
  const length = between(random, 3, 10);
  const key = Buffer.from(
    random() < 0.7
      ? keyword(random, length, sentences)
      : range(length).map(() => between(random, 0, 255)),
  );
  const bytes = Buffer.from(plaintext).map((byte, at) => byte ^ key[at % key.length]);
  return { plaintext, text: Buffer.from(bytes).toString(random() < 0.5 ? 'hex' : 'base64') };
};

export const HIDDEN_KINDS: Record<string, Writer> = {
  'Bacon in two sets of marks': inSets,
  'Bacon in capitals': inCapitals,
  'XOR with a repeating key': repeatingXor,
};
