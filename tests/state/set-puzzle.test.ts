import { expect, test } from 'vitest';
import { readLink } from '../../src/app/link';
import { linkToShare } from '../../src/app/share';
import { CIPHER_IDS, CIPHERS } from '../../src/core/decode/ciphers';
import { ciphertextOf, lettersIn } from '../../src/core/decode/worksheet/puzzle/encipherment';
import { createRandom } from '../../src/core/random';
import { editMessage } from '../../src/state/decode/message';
import { sealedAnswerIn } from '../../src/state/decode/set-puzzle';
import { createSettings } from '../../src/state/settings/store';
import { SEALED_LINKS_V1 } from '../support/released';
import { makeStores, when } from '../support/stores';

const plain = 'Mix the flask gently';
const set = (enciphered) =>
  createSettings({ plain, enciphered, text: ciphertextOf({ ...enciphered, plain }) });
const linkFrom = (settings) => linkToShare('', 'decode', settings.getState(), true).link;
const CAESAR = { cipher: 'substitution', layout: 'words', key: '3' };

test.each(CIPHER_IDS.flatMap((cipher) => ['words', 'groups'].map((layout) => [cipher, layout])))(
  'a covered link in %s with %s is read by its own key',
  async (cipher, layout) => {
    const key = CIPHERS[cipher].keys.draw(createRandom(3, layout));
    const link = linkFrom(set({ cipher, layout, key }));
    expect(link).not.toMatch(/flask|cipher=|key=|enciphered=/i);
    const { decode } = makeStores({ ...readLink(link).settings, language: 'en' });
    decode.activate();
    await when(decode.solver, ({ status }) => status === 'final');
    // Playfair and Hill pad an odd number of letters.
    expect(lettersIn(decode.solver.getState().answer.best.text)).toMatch(/^mixtheflaskgentlyx?$/);
  },
);

test('lines typed around the ciphertext are shared as its title and hint', () => {
  const settings = set(CAESAR);
  editMessage(settings, 'Week 3\nPla wkh iodvn jhqwob\nIn the lab', 0);
  expect(readLink(linkFrom(settings)).settings).toMatchObject({
    text: 'Pla wkh iodvn jhqwob',
    title: 'Week 3',
    hint: 'In the lab',
    sealed: { ...CAESAR, plain },
  });
  editMessage(settings, 'Week 3\nPla wkh iodvn jhqwobs\nIn the lab', 0);
  expect(settings.getState()).toMatchObject({ plain: '', enciphered: null });
});

test('a puzzle that was saved without its key is shared with its answer', () => {
  const shared = readLink(linkFrom(createSettings({ plain: 'Meet me', text: 'Phhw ph' }))).settings;
  expect(sealedAnswerIn(shared).plain).toBe('Meet me');
  expect(sealedAnswerIn({ ...shared, text: 'Phhw px' })).toBeUndefined();
});

test.each(SEALED_LINKS_V1)('the released link %s still has its answer', (link, truth) => {
  const { settings, faults } = readLink(link);
  expect(faults).toEqual([]);
  expect(sealedAnswerIn(settings).plain).toBe(truth);
});
