import { expect, test } from 'vitest';
import { CIPHERS } from '../../../../src/core/decode/ciphers';
import { blocksOf } from '../../../../src/core/decode/solver/blocks/cut';
import { answerFor } from '../../../support/english';

const MORSE = '-- . . - / -- . / .- - / - .... . / ... - .- - .. --- -.';
const MET = 'meet me at the station';
const BENCH = 'Go to the old lighthouse and look under the green bench';
const rot13 = (text) => CIPHERS.substitution.encipher(text, '13');
const inEnglish = (text) => answerFor(text, { language: 'en' });
const stagesOf = ({ parts }) => parts.map(({ stages }) => stages[0]?.name);

test('a paste is cut at paragraphs and numbers, or else at lines, and a heading stays with its block', () => {
  const cut = (text) => blocksOf(text).map((span) => text.slice(...span));
  expect(cut(`Week 4\r\n\r\n${BENCH}\r\n${MET}\r\n\r\n${MET}\r\n`)).toEqual([
    `Week 4\r\n\r\n${BENCH}\r\n${MET}`,
    MET,
  ]);
  expect(cut(`1. ${BENCH}\n2) ${MET}\nBye`)).toEqual([BENCH, `${MET}\nBye`]);
  expect(cut(`${BENCH}\n${MET}`)).toEqual([BENCH, MET]);
});

test('Morse beside a cipher of letters is not passed on under a good verdict', async () => {
  const answer = await inEnglish(`1. ${MORSE}\n2. ${rot13(BENCH)}`);
  expect(answer.best.text).toBe(`1. ${MET}\n2. ${BENCH}`);
  expect(stagesOf(answer)).toEqual(['morse', 'substitution']);
  expect(answer.plausibility).toBe('good');
});

test('the dots of Morse do not make a letter of the full stop in the next puzzle', async () => {
  const bridge = '-- . . - / -- . / .- - / - .... . / --- .-.. -.. / -... .-. .. -.. --. .';
  const lantern = 'Bring the lantern and the map of the harbour with you tonight.';
  const answer = await answerFor(`${bridge}\n\n${rot13(lantern)}`);
  expect(answer.best.text).toBe(`meet me at the old bridge\n\n${lantern}`);
  expect(stagesOf(answer)).toEqual(['morse', 'substitution']);
});

test('two encodings in one paste are both read, and a block that is not makes the whole weak', async () => {
  const junk = 'QMXAV YCFYS BJYAI PTXMW ZNMXZ';
  const answer = await inEnglish(
    [btoa(BENCH), junk, Buffer.from(MET).toString('hex')].join('\n\n'),
  );
  expect(answer.best.text).toBe([BENCH, junk, MET].join('\n\n'));
  expect(answer.parts.map(({ span }) => answer.best.text.slice(...span).trim())).toEqual([
    BENCH,
    junk,
    MET,
  ]);
  expect(stagesOf(answer)).toEqual(['base64', undefined, 'hex']);
  expect(answer.plausibility).toBe('weak');
});

test.each([
  ['Puzzle 1: ', MORSE],
  ['2. ', '13 5 5 20 / 13 5 / 1 20 / 20 8 5 / 19 20 1 20 9 15 14'],
])('the number in “%s” is no part of the code after it', async (label, code) => {
  expect((await inEnglish(label + code)).best.text).toBe(label + MET);
});

test.each(['N 51 23.456 W 000 07.123', '51.390933, -0.118717\n52.201144, -1.938270'])(
  'coordinates under a cipher stay as they are: %s',
  async (place) => {
    const answer = await inEnglish(`${rot13(BENCH)}\n${place}`);
    expect(answer.best.text).toBe(`${BENCH}\n${place}`);
    expect(answer.plausibility).toBe('good');
  },
);
