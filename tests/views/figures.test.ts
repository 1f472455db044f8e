import { createElement as h } from 'react';
import { flushSync } from 'react-dom';
import { expect, test, vi } from 'vitest';
import { areaOf } from '../../src/ui/plot/series';
import DecodeView from '../../src/views/decode/DecodeView';
import OptimizersView from '../../src/views/optimizers/OptimizersView';
import { paintBasins } from '../../src/figures/optimizers/starts/paint-basins';
import RidgeView from '../../src/views/ridge/RidgeView';
import { RestoreOffers } from '../../src/figures/shared/restore-offers';
import { RIDGE } from '../support/chapter';
import { draw, poll, type } from '../support/dom';
import { BOOK_RACE, expectIdle, makeStores, SOLVER_NEVER_COMES, when } from '../support/stores';

const withText = (box, selector, text) =>
  [...box.querySelectorAll(selector)].find(({ textContent }) => textContent === text);
const field = (box, label) => document.getElementById(withText(box, 'label', label).htmlFor);
const click = (element) => flushSync(() => element.click());

function expectUniqueIds() {
  const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id);
  expect(ids.length).toBeGreaterThan(1);
  expect(ids).toEqual([...new Set(ids)]);
}

async function openSetter(box) {
  const plain = () => box.querySelector('[aria-label="Plain text"]');
  click(withText(box, 'button', 'Encipher'));
  await poll(plain).not.toBeNull();
  return plain();
}

function replacedBy(settings) {
  const replaced = [];
  settings.onChange((change) => change.replaced && replaced.push(change.replaced));
  return replaced;
}

test('two Ridge figures on one page do not affect each other', async () => {
  const [one, two] = [0, 1].map(() => makeStores({ data: 'chapter', lambda: 1 }));
  const { boxes } = draw(...[one, two].map(({ ridge }) => h(RidgeView, { store: ridge })));
  const slopes = () =>
    boxes.map((box) => Number(box.querySelector('[data-testid=ridge-slope]')?.dataset.value));
  const slopeAt = (row) => expect.closeTo(RIDGE[row].coefficients[1], 8);
  await poll(slopes).toEqual([slopeAt(1), slopeAt(1)]);

  type(field(boxes[1], 'Exact λ'), '100');
  expect(slopes()).toEqual([slopeAt(1), slopeAt(2)]);
  click(withText(boxes[0], 'label', 'Longley').querySelector('input'));
  await poll(() => boxes[0].textContent).toContain('UNEMP');
  expect(slopes()[1]).toEqual(slopeAt(2));
  expect(withText(boxes[1], 'label', 'Heights and weights').querySelector('input').checked).toBe(
    true,
  );

  one.ridge.dispose();
  click(withText(boxes[1], 'label', 'Diabetes').querySelector('input'));
  await poll(() => boxes[1].textContent).toContain('bmi');
  await poll(() => {
    for (const details of document.querySelectorAll('details')) details.open = true;
    return boxes.map((box) => withText(box, 'label', 'Polynomial degree') !== undefined);
  }).toEqual([true, true]);
  expectUniqueIds();
});

test('two Decode views race their own messages, and pause when they leave the page', async () => {
  const all = ['abc', 'abcde'].map((text) =>
    makeStores({ ...BOOK_RACE, text, pace: 'slow' }, SOLVER_NEVER_COMES),
  );
  const { boxes, show } = draw(...all.map(({ decode }) => h(DecodeView, { store: decode })));
  await poll(() =>
    boxes.map((box) => box.querySelector('[data-testid=chain-text]')?.textContent.length),
  ).toEqual([3, 5]);
  click(withText(boxes[1], 'button', 'Pause'));
  expect(all.map(({ decode }) => decode.race.getState().mode)).toEqual(['playing', 'paused']);
  expectUniqueIds();
  all[0].settings.change({ pace: 'watch' });
  show();
  await expectIdle(all[0].workers);
});

test('a paste over a whole message replaces it, however like it is, and Restore is offered', () => {
  const { settings, decode } = makeStores(
    { text: 'abc def ghi', clue: ['A=t'], covered: true },
    SOLVER_NEVER_COMES,
  );
  const replaced = replacedBy(settings);
  const offer = { kind: 'message', label: 'old', restore: vi.fn() };
  const [box] = draw(h(RestoreOffers, { value: [offer] }, h(DecodeView, { store: decode }))).boxes;
  type(field(box, 'Message'), 'j', 10, 11);
  expect(settings.getState()).toMatchObject({ text: 'abc def ghj', clue: ['A=t'] });
  type(field(box, 'Message'), 'abc def ghk');
  expect(settings.getState()).toMatchObject({ text: 'abc def ghk', clue: [] });
  expect(replaced.map(({ text }) => text)).toEqual(['abc def ghj']);
  click(withText(box, 'button', 'Restore'));
  expect(offer.restore).toHaveBeenCalledOnce();
});

test('a plain text that is cleared and then typed over counts as replaced', async () => {
  const { settings, decode } = makeStores(
    { plain: 'meet at noon', text: 'nffu bu oppo' },
    SOLVER_NEVER_COMES,
  );
  const replaced = replacedBy(settings);
  const [box] = draw(h(DecodeView, { store: decode })).boxes;
  const plain = await openSetter(box);
  type(plain, '');
  type(plain, 'meet at nine');
  expect(settings.getState().plain).toBe('meet at nine');
  expect(replaced.map((inputs) => inputs.plain)).toEqual(['meet at noon']);
});

test('a plain text that is restored shows in its box, and can be mended', async () => {
  const restored = { plain: 'meet at noon', text: 'nffu bu oppo' };
  const { settings, decode } = makeStores({}, SOLVER_NEVER_COMES);
  const [box] = draw(h(DecodeView, { store: decode })).boxes;
  const plain = await openSetter(box);
  type(plain, 'other words');
  flushSync(() => settings.change(restored));
  expect(plain.value).toBe('meet at noon');
  type(plain, '!', 12, 12);
  expect(settings.getState().plain).toBe('meet at noon!');
  type(field(box, 'Message'), 'x', 0, 0);
  expect(plain.value).toBe('meet at noon!');
});

test('Optimizers fits a table only for ridge, and the book’s leaves another its model', async () => {
  const model = { data: 'longley', x: ['GNP'], lambda: 5 };
  const inputs = { ...model, problem: 'formula', formula: 'x^2 + y^2', methods: ['bfgs'] };
  const { settings, workers, ridge, optimizers } = makeStores(inputs);
  const replaced = replacedBy(settings);
  const [box] = draw(h(OptimizersView, { store: optimizers })).boxes;
  type(field(box, 'f(x, y) ='), 'x^2 + y^4');
  expect(replaced.map(({ formula }) => formula)).toEqual(['x^2 + y^2']);
  await when(optimizers.runs, ({ isStale }) => !isStale);
  expect(workers.started).not.toContain('fit');

  click(withText(box, 'label', 'The book’s ridge').querySelector('input'));
  await poll(() =>
    Number(box.querySelector('[data-testid=optimizer-bfgs]')?.dataset.objective),
  ).toBeCloseTo(RIDGE[1].objective, 3);
  ridge.table.choose('longley');
  expect(settings.getState()).toMatchObject(model);
});

test('basins stay over the ground that was surveyed when the map is panned', () => {
  const side = (domain) => ({ label: '', domain });
  const area = areaOf(side([-40, 40]), side([-20, 60]), 80, 80);
  const window = [
    [0, 40],
    [0, 40],
  ];
  const context = { fillRect: vi.fn() };
  const basins = { endings: [{ evaluations: 1 }], minima: [0] };
  paintBasins(basins, { window, costs: [1, 1] }, 'minimum')(context, area, String);
  expect(context.fillRect.mock.calls).toEqual([[40, 59, 2, 1]]);
});
