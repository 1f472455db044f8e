import { describe, expect, test } from 'vitest';
import { CIPHERS } from '../../../../src/core/decode/ciphers';
import { CODES } from '../../../../src/core/decode/ciphers/codes';
import { findPrintedKeys } from '../../../../src/core/decode/message/hints/printed-keys';
import { warningAbout } from '../../../../src/core/decode/solver/answer/warning';
import { answerFor } from '../../../support/english';

const PLAIN = 'THE BAKER LEFT A TRAY OF WARM ROLLS ON THE STEP, AND THE BIRDS FOUND THEM FIRST.';
const under = (cipher, key, text = PLAIN) => CIPHERS[cipher].encipher(text, key);
const SCRAMBLED = under('substitution', 'qmzrxkwjvhtgsfpdocnblaiyue');

async function read(text, options = {}) {
  const answer = await answerFor(text, { language: 'en', ...options });
  return { ...answer, text: answer.best.text, warning: warningAbout(answer, { clues: [] }) };
}

test.each([
  'AXYDLBAAXR\nis LONGFELLOW\n@',
  `A X Y D L B A A X R\nis L O N G F E L L O W\nOne letter stands for another. In this sample, A is used for the three L's, X for the two O's, etc. Each day the code letters are different.\n\nCRYPTOQUOTE\n@`,
  '@\nExample: GSV WLT RH RM GSV TZIWVM ZTZRM means THE DOG IS IN THE GARDEN AGAIN',
])('a worked example stays as it is printed: %j', async (form) =>
  expect(await read(form.replace('@', SCRAMBLED))).toMatchObject({
    text: form.replace('@', PLAIN),
    plausibility: 'good',
    warning: undefined,
  }),
);

describe('a printed key', () => {
  test.each([
    ['Key: RED FOX\n@', 'beaufort', 'redfox', 'Beaufort with key REDFOX'],
    ['@ (keyword = tulip)', 'vigenere', 'tulip', 'Vigenère with key TULIP'],
    ['Shift 7\n@', 'substitution', '7', 'Caesar shift of 7'],
    ['shift: 3\n@', 'substitution', '23', 'Caesar shift of 23'],
    ['@\nThe Playfair key is GARDEN.', 'playfair', 'garden', 'Playfair with key GARDEN'],
  ])('reads a message that is too short to solve: %j', async (form, cipher, key, description) =>
    expect(await read(form.replace('@', under(cipher, key, 'TURN BACK')))).toMatchObject({
      text: form.replace('@', 'TURN BACK'),
      best: { stages: [{ description }] },
      plausibility: 'good',
      warning: undefined,
    }),
  );

  test.each(['The key is under the mat.', 'monkey: banana', 'Find the key below\n'])(
    'is not found in %j',
    (text) =>
      expect(
        findPrintedKeys(text)
          .flat()
          .filter((key) => key.isCertain),
      ).toEqual([]),
  );
});

test.each([
  [
    'Key: APPLE\n@',
    under('vigenere', 'tulip'),
    'The printed key “APPLE” does not fit this answer.',
  ],
  ['@\nClue: Q equals E', SCRAMBLED, 'The printed clue “Q=E” does not fit this answer.'],
  ['@\nClues: X=e, Q=o, B=t', SCRAMBLED, 'The printed clue “Q=o” does not fit this answer.'],
  ['@\nClue: X equals E', SCRAMBLED, undefined],
])('only a wrong hint is said to be wrong: %j', async (form, cipher, warning) =>
  expect(await read(form.replace('@', cipher))).toMatchObject({
    text: form.replace('@', PLAIN),
    warning,
  }),
);

test.each([
  "TypeError: Cannot read properties of undefined (reading 'xhr') at vm.js:12",
  'ld: cannot find -lssl, see config.log',
])('plain text with odd words comes back unaltered: %s', async (text) =>
  expect(await read(text)).toMatchObject({
    text,
    keyName: 'Already plain text',
    warning: undefined,
  }),
);

test('a short cipher after plain words is still read', async () =>
  expect((await read('Solve this one: khoor zruog')).text).toBe('Solve this one: hello world'));

test.each([
  ['4433555 555666096667775553', 'hello world'],
  ['6-33-33-8 6-33 2-8 66-666-666-66', 'meet me at noon'],
  [
    'Can you read this?\ndi-di-di-dit dit di-dah-di-dit di-dah-di-dit dah-dah-dah / dah di-di-di-dit dit di-dah-dit dit',
    'Can you read this?\nhello there',
  ],
  [
    'beep beep beep beep, beep, beep boop beep beep, beep boop boop beep / boop boop, beep',
    'help me',
  ],
])('%j', async (text, plain) => expect((await read(text)).text).toBe(plain));

test('a code does not pass over what it cannot read', () => {
  expect(CODES.decimal.read('555 33 2 888 33 7777 7')).toEqual([]);
  expect(CODES.decimal.read('72101 10810 8111')[0].text).toBe('Hello');
  expect(CODES.morse.read('... --- ... / .... . %$ .-.. .--. / -- .')[0].text).toContain('%$');
});

test('a few words over and over are no sure answer', async () => {
  const text =
    'rqnj rqnj rqnj, rpb rqnj rqnj rpb, rpb, rqnj rpb, rqnj, rpb rpb rpb rpb, rpb, rqnj rpb, rqnj rqnj rqnj, ' +
    'rpb rqnj rpb, rqnj, rpb rpb rpb rpb, rqnj rqnj rpb, rpb rqnj, rqnj, rpb';
  const { plausibility } = await read(text, { cipher: 'substitution', reading: 'whole' });
  expect(plausibility).not.toBe('good');
});

describe('Playfair', () => {
  const readBack = (plain) =>
    read(under('playfair', 'garden', plain), { cipher: 'playfair', key: 'garden' });

  test.each(['the wax arrived late', 'and the wax arrived late', 'we need the tax account'])(
    'keeps the X in %j',
    async (plain) => expect((await readBack(plain)).text.toLowerCase()).toBe(plain),
  );

  test('offers both sides of a close call', async () => {
    const { best, alternatives } = await readBack('a six in the hall');
    const texts = [best, ...alternatives].map(({ text }) => text);
    expect(texts).toEqual(expect.arrayContaining(['A SIX IN THE HALL', 'AS I IN THE HALL']));
  });
});
