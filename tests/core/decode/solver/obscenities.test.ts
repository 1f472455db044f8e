import { expect, test } from 'vitest';
import { withoutObscenities } from '../../../../src/core/decode/solver/answer';
import { answerFor } from '../../../support/english';

/** Whether `other` is still offered as an alternative, in a doubt, and as another language's reading. */
function offers(id, best, other) {
  const { alternatives, doubt, rivals } = withoutObscenities({
    language: { id },
    best: { text: best },
    alternatives: [{ text: other }],
    doubt: { rivals: [other] },
    rivals: [{ id, text: other }],
  });
  return [alternatives.length, doubt.rivals.length, rivals.length];
}

test.each([
  ['en', "The BITCH's"],
  ['en', 'they fucked'],
  ['es', 'unos cabrones'],
  ['es', 'el coño'],
  ['fr', "l'enculé"],
  ['de', 'die Scheiße'],
  ['de', 'ein fuck'],
  ['it', 'gli stronzi'],
  ['pt', 'as putas'],
  ['nl', 'de hoeren'],
])('in %s, "%s" is offered only if the best reading has the word', (id, text) => {
  expect(offers(id, 'a b', text)).toEqual([0, 0, 0]);
  expect(offers(id, `${text.toLowerCase()} a`, text)).toEqual([1, 1, 1]);
});

test.each([
  ['en', 'a con can bite the pot in Scunthorpe class'],
  ['es', 'con el cono y el martillo'],
  ['de', 'der Port ist dick'],
  ['pt', 'comer com cerveja'],
])('in %s, "%s" is innocent', (id, text) => expect(offers(id, 'a b', text)).toEqual([1, 1, 1]));

test('one obscenity in the best reading does not let in another', () => {
  expect(offers('en', 'oh shit', 'oh slut')).toEqual([0, 0, 0]);
});

test("another language's reading is judged by its own list", () => {
  const rivals = ['es', 'fr'].map((id) => ({ id, text: 'con' }));
  const answer = { language: { id: 'en' }, best: { text: 'the' }, alternatives: [], rivals };
  expect(withoutObscenities(answer).rivals).toEqual([rivals[0]]);
});

test('the solver offers none where the clues leave little else', async () => {
  const clues = ['abbd=good', 'wer=uck'];
  const { best, alternatives } = await answerFor('abbd qwer', { clues, language: 'en' });
  const texts = alternatives.map(({ text }) => text);
  expect(best.text).toBe('good luck');
  expect(texts).toContain('good puck');
  expect(texts).not.toContain('good fuck');
});
