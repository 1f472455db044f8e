import { expect, test } from 'vitest';
import { LATIN } from '../../../../src/core/decode/language/alphabet';
import { turnedRound } from '../../../../src/core/decode/message/direction';
import { textOf, writtenLetters } from '../../../../src/core/decode/message/message';
import { readMessage } from '../../../../src/core/decode/message/reading/read-message';

function turned(text, reversal) {
  const message = readMessage(text, LATIN, 'letters');
  const [letters, layout] = turnedRound(message.symbols, message, reversal);
  return textOf({ letters: writtenLetters(layout, letters), gaps: layout.gaps });
}

test.each([
  ['whole', 'Stop, thief!', '!feiht ,potS'],
  ['whole', 'Café no. 12', '21 .on éfaC'],
  ['words', 'Stop, thief!', 'potS, feiht!'],
  ['words', "We don't go", "eW t'nod og"],
])('turned round (%s), “%s” is “%s”, and back again', (reversal, text, expected) => {
  expect(turned(text, reversal)).toBe(expected);
  expect(turned(expected, reversal)).toBe(text);
});
