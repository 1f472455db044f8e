import { expect, test } from 'vitest';
import { CODES } from '../../../../src/core/decode/ciphers/codes';
import { describeStages } from '../../../../src/core/decode/ciphers/stage';
import { parsesOf } from '../../../../src/core/decode/solver/hypotheses/parses';
import { PARAMETERS } from '../../../../src/core/decode/solver/parameters';
import { createRandom } from '../../../../src/core/random';
import { KEYLESS_KINDS } from '../../../support/contest/morse';
import { lettersOf } from '../../../support/context';
import { answerFor, english, PROSE } from '../../../support/english';

const times = (count: number, encode, text: string) =>
  count === 0 ? text : times(count - 1, encode, encode(text));

// The encodings' values are those of RFC 4648 and of Python's base64 module.
test.each([
  ['tap', '.. ...  . .....  ... .  ... .  ... ....', 'hello'],
  ['tap', 'knock, knock; knock, knock knock; knock, knock knock knock', 'abc'],
  ['nato', 'Alpha alfa Juliet juliett X-ray x ray / niner 4 Tree', 'aajjxx 943'],
  ['braille', '⠠⠁⠞⠀⠼⠁⠚⠂ ⠠⠠⠝⠕⠺⠖ ⠼⠃⠲⠑⠰⠁', 'At 10, NOW! 2.5a'],
  ['octal', '110 151 41', 'Hi!'],
  ['octal', '\\110\\151\\041', 'Hi!'],
  ['octal', '110151041', 'Hi!'],
  ['ascii85', '<~87cURD]j7BEbo80~>', 'Hello world!'],
  ['ascii85', '9jqo^BlbD-BleB1DJ+*+F(f,q', 'Man is distinguished'],
  ['ascii85', '<~87cU\nRDZ~>', 'Hello'],
  ['base32hex', 'CPNMUOJ1E8======', 'foobar'],
])('%s reads %j', (code, text, plain) => {
  expect(CODES[code].read(text)[0].text).toBe(plain);
});

test.each([
  ['tap', '...... .  . .  . .'],
  ['tap', '. .  . .  . .  .'],
  ['tap', '.--. .- .-. .. ... --.'],
  ['nato', 'one two three four five'],
  ['nato', 'Romeo and Juliet met at the hotel in November'],
  ['braille', '⣿⣾⣽⣼'],
  ['octal', '110 158 151'],
  ['ascii85', '<~uuuuu~>'],
  ['base32hex', 'deadbeef'],
])('%s does not read %j', (code, text) => {
  expect(CODES[code].read(text)).toEqual([]);
});

test.each([
  ['1,2 1,1 1,3 1,3 / 1,1 4,4 / 3,3 3,4 3,4 3,3', 'back at noon'],
  [
    '. ..  . .  . ...  . ... / . .  .... .... / ... ...  ... ....  ... ....  ... ...',
    'back at noon',
  ],
  [
    'He said it was: golf oscar / hotel oscar mike echo / november oscar whisky',
    'He said it was: go home now',
  ],
  ['What is this? ⠕⠏⠑⠝⠀⠞⠓⠑⠀⠛⠁⠞⠑', 'What is this? open the gate'],
  ['⠼⠙⠓⠃⠁', '4821'],
  ['I found <~87cURD]j7BEbo80~> in the log', 'I found Hello world! in the log'],
])('%j is solved unasked', async (text, plain) => {
  expect((await answerFor(text)).best.text).toBe(plain);
});

test.each([
  [10, btoa, 'Base64 10 times'],
  [2, btoa, 'Base64 twice'],
  [6, (text) => Buffer.from(text).toString('hex'), 'Hex 6 times'],
  [10, encodeURIComponent, 'Percent-encoding 10 times'],
])(
  'an encoding that is applied %i times is taken off, and named once',
  async (count, encode, name) => {
    const { best, plausibility } = await answerFor(times(count, encode, 'See you at noon'));
    expect([best.text, plausibility]).toEqual(['See you at noon', 'good']);
    expect(best.stages).toHaveLength(count);
    expect(describeStages(best.stages)).toBe(name);
  },
);

test.each(Object.entries(KEYLESS_KINDS))(
  '%s is parsed in each of its styles',
  async (name, write) => {
    const languages = [await english('quick')];
    for (let seed = 0; seed < 10; seed++) {
      const { plaintext, text } = write(createRandom(seed, name), 20, PROSE.split('. '));
      const parses = parsesOf({ text, clues: [] }, languages, PARAMETERS.paste);
      expect(parses.map((parse) => lettersOf(parse.text))).toContain(lettersOf(plaintext));
    }
  },
);
