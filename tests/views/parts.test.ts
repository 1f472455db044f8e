import { createElement as h } from 'react';
import { expect, test } from 'vitest';
import { remarksOn, toJson } from '../../src/cli/decode/solve';
import { CIPHERS } from '../../src/core/decode/ciphers';
import { keyText } from '../../src/views/decode/answer/key-text';
import DecodeView from '../../src/views/decode/DecodeView';
import * as page from '../support/dom';
import { LONG_PROSE, PROSE } from '../support/english';
import { makeStores } from '../support/stores';

const { expectAlert, expectText, hook, poll, textsOf } = page;
const ANSWER = '[data-testid=best-answer][data-status=final]';

async function open(inputs) {
  const stores = makeStores({ cipher: 'vigenere', language: 'en', ...inputs });
  page.draw(h(DecodeView, { store: stores.decode }));
  await poll(() => textsOf(ANSWER)).toHaveLength(1);
  return { ...stores, answer: stores.decode.solver.getState().answer };
}

test('a change of key is marked and named, and neither a race nor a hint pretends to one key', async () => {
  const { encipher } = CIPHERS.vigenere;
  const text = `${encipher(PROSE, 'copper')}\n${encipher(LONG_PROSE, 'tulip')}`;
  const { answer, settings } = await open({ text });
  expect(hook('best-answer').textContent).toBe(`${PROSE}\n${LONG_PROSE}`);
  expect(textsOf('[data-part]').map((part) => part.trim())).toEqual([PROSE, LONG_PROSE]);
  expect(textsOf('.parts p')).toEqual([
    'Vigenère with key COPPER',
    'The key changes here. Vigenère with key TULIP',
  ]);
  expect(keyText(answer)).toBe('Part 1, Vigenère: copper\nPart 2, Vigenère: tulip');
  expect(JSON.parse(toJson(answer, 0)).parts[1]).toEqual({
    plaintext: LONG_PROSE,
    stages: [{ name: 'vigenere', key: 'tulip' }],
    plausibility: 'good',
    finding: 'The key changes here.',
  });
  expect(remarksOn(answer, { text, clues: [] })).toEqual([
    'At “The market opened early …”: The key changes here.',
  ]);
  await expectText('so there is no race');
  expect(hook('main-figure')).toBeNull();

  settings.setState({ covered: true });
  await expectText('there are no hints or checks');
  expect(textsOf('button:disabled')).toEqual(expect.arrayContaining(['Hint', 'Check']));
});

test('an unread stretch is marked, and the warning says how much it is', async () => {
  const noise = 'xq zvk wpfj qqxz kjv bnmq zzkx wvq pfjk xqzv kwpq jjzx vbnq mzkw';
  const text = `${CIPHERS.vigenere.encipher(LONG_PROSE, 'tulip')} ${noise}`;
  await open({ text, key: 'tulip' });
  // 51 letters, after 315 that read.
  await expectAlert('About 14% of this message is unread');
  expect(textsOf('[data-part]:not(.unread)')).toEqual([expect.stringContaining(LONG_PROSE)]);
  expect(textsOf('[data-part].unread')).toHaveLength(1);
  expect(textsOf('.parts p')).toEqual(['Vigenère with key TULIP', 'Unread']);
});
