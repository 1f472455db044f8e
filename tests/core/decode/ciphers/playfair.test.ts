import { expect, test } from 'vitest';
import { playfair } from '../../../../src/core/decode/ciphers/playfair';
import { randomSquare } from '../../../../src/core/decode/ciphers/squares/square';
import { fromCodes } from '../../../../src/core/decode/language/alphabet';
import { createRandom } from '../../../../src/core/random';
import { answerFor, PROSE } from '../../../support/english';

const lettersOf = (text) => text.toLowerCase().replace(/[^a-z]/g, '');
const underKey = async (text, key) =>
  lettersOf((await answerFor(text, { cipher: 'playfair', key })).best.text);

test('the published example, both ways', async () => {
  const cipher = 'BM OD ZB XD NA BE KU DM UI XM MO UV IF';
  expect(playfair.encipher('Hide the gold in the tree stump', 'playfair example')).toBe(cipher);
  expect(await underKey(cipher, 'playfair example')).toBe('hidethegoldinthetreestump');
});

test.each([
  'the major will enjoy a little joke',
  'it is no big deal i just want to know',
  'an executive will exercise in a box',
  'we shall meet at the old mill soon',
])('fillers go, and a real X or J stays: %s', async (text) => {
  for (const plain of [text, `and ${text}`])
    expect(await underKey(playfair.encipher(plain, 'garden'), 'garden')).toBe(lettersOf(plain));
});

test('a Z that pads the end is dropped', async () =>
  expect(await underKey(playfair.encipher('come to the barn z', 'garden'), 'garden')).toBe(
    'cometothebarn',
  ));

test('a keyword is found from a short message, and named', async () => {
  const plain = PROSE.slice(0, PROSE.indexOf('.'));
  const { best, cipher } = await answerFor(lettersOf(playfair.encipher(plain, 'monarchy')));
  expect(lettersOf(best.text)).toBe(lettersOf(plain));
  expect(cipher).toMatchObject({ id: 'playfair', key: 'monarchy' });
});

test('a random square is found unasked, and the key that is shown gives the same text', async () => {
  const square = fromCodes(randomSquare(createRandom(1, 'playfair test')));
  const plain = `${PROSE} They went down together when the sun had risen, and sat in the kitchen with the door open, so that they could hear the boats coming back into the harbour one after another.`;
  const text = playfair.encipher(plain, square);
  const { best, cipher, plausibility } = await answerFor(text);
  expect([cipher?.id, plausibility]).toEqual(['playfair', 'good']);
  expect(lettersOf(best.text)).toBe(lettersOf(plain));
  expect(await underKey(text, cipher?.key)).toBe(lettersOf(plain));
});

test.each([
  ['BM OD Z', 'garden', 'has 5 letters'],
  ['BM OD', '12', 'a keyword, or the 25 letters'],
])('%s under %s is refused with its cause', (text, key, cause) =>
  expect(underKey(text, key)).rejects.toThrow(cause),
);

test('a word clue settles a message that is too short for its key', async () => {
  const text = playfair.encipher('comrades let', 'zephyr');
  const { best } = await answerFor(text, {
    cipher: 'playfair',
    language: 'en',
    clues: ['comrades'],
  });
  expect(lettersOf(best.text)).toContain('comradeslet');
});
