import { expect, test, vi } from 'vitest';
import { readLink } from '../../src/app/link';
import { StoredFiles } from '../../src/app/persistence/stored-files';
import { setPuzzleIn } from '../../src/state/decode/set-puzzle';
import { switchTable } from '../../src/state/settings/table-models';
import { fakeBrowser } from '../support/fake-browser';
import { PUZZLE_LINK_EC51BEA, VISIT_EC51BEA as VISIT } from '../support/released';
import { makeStores, when } from '../support/stores';

vi.mock('idb-keyval', () => ({
  createStore: () => undefined,
  entries: async () =>
    Object.entries(VISIT.files).map(([id, file]) => [
      id,
      { ...file, blob: new Blob([Buffer.from(file.blob, 'base64')]) },
    ]),
}));

const ANSWER = { cipher: 'vigenere', layout: 'groups', key: 'lemon', plain: 'Attack at dawn' };
const PUZZLE = { text: 'LXFOP VEFRN HR', title: 'Week 4', hint: 'A fruit' };
const SET = {
  ...PUZZLE,
  plain: 'Attack at dawn',
  enciphered: { cipher: 'vigenere', layout: 'groups', key: 'lemon' },
};
const STEERED = {
  text: 'Ifmmp uifsf',
  language: 'en',
  cipher: 'substitution',
  key: 'zebra',
  reading: 'whole',
  'race-as-pasted': true,
  symbols: 'letters',
  spacing: 'words',
};
const BY_LETTERS = {
  sealed: { plain: 'Mix the flask gently' },
  covered: true,
  guess: ['S=t', 'K=m', 'G=o'],
  hints: 1,
};
const BY_KEY = {
  ...PUZZLE,
  sealed: ANSWER,
  covered: true,
  'guess-key': { cipher: 'vigenere', size: 5, cells: ['L', 'E', 'X', '', ''], given: [0] },
  hints: 3,
};
const CURVE = { data: 'curve', penalty: 'lasso', lambda: 0.01, degree: 5 };
const WORKBOOK = {
  data: 'own',
  penalty: 'lasso',
  auto: true,
  tableFile: { name: 'book.xlsx', overrides: { sheet: 'Second' } },
};
const SALES = {
  data: 'own',
  penalty: 'ridge',
  lambda: 0.5,
  y: 'y',
  x: ['day', 'coût'],
  auto: true,
  as: [['y', 'log']],
  missing: 'fill',
  pool: true,
  na: ['coût=-99'],
  omit: [9],
  tableFile: {
    name: 'sales.csv',
    overrides: {
      dates: 'day-first',
      keepsTotals: true,
      encoding: 'iso-8859-15',
      decimal: 'comma',
      header: true,
    },
  },
};
const MAP = { problem: 'himmelblau', momentum: 0, beta: 0.8, focus: 'nelder-mead', iteration: 6 };

async function tabAfterVisit() {
  const browser = fakeBrowser(VISIT.localStorage);
  const stored = new StoredFiles((trouble) => expect.unreachable(trouble));
  await stored.load();
  for (const id of Object.keys(VISIT.files)) browser.files.set(id, stored.find(id));
  return browser.openTab();
}

test('a new tab opens the saved work of ec51bea, and the model of a table that is not on show', async () => {
  const { inputs, troubles } = await tabAfterVisit();
  expect(troubles).toEqual([]);
  expect(inputs).toMatchObject({ ...BY_KEY, ...SALES, 'table-text': 'p,q\n1,2' });
  expect(switchTable(inputs, 'curve')).toMatchObject(CURVE);
});

test.each([
  ['Attack at dawn', SET],
  ['Ifmmp uifsf', STEERED],
  ['Kgw sfa cjzqi dalsjx', BY_LETTERS],
  ['book.xlsx', WORKBOOK],
])('its earlier work “%s” is restored', async (name, work) => {
  const tab = await tabAfterVisit();
  tab.earlier.find(({ label }) => label === name).restore();
  expect(tab.inputs).toMatchObject(work);
});

test('a tab that it left open reloads, and goes back as far as the clearing', async () => {
  const tab = await tabAfterVisit();
  for (const [key, value] of Object.entries(VISIT.sessionStorage)) tab.session.setItem(key, value);
  tab.entries = structuredClone([VISIT.history.at(-1)]);
  tab.reload();
  expect(tab.inputs).toMatchObject({ ...BY_KEY, ...SALES, ...MAP });

  const noisyCurve = { ...CURVE, noise: 0.3, sample: 7 };
  const shown = [SET, STEERED, BY_LETTERS, BY_KEY, noisyCurve, WORKBOOK, SALES, MAP];
  for (const [at, entry] of [...VISIT.history.entries()].toReversed()) {
    tab.entries = [structuredClone(entry)];
    tab.go(0);
    expect(readLink(entry.hash).faults).toEqual([]);
    expect(tab.inputs).toMatchObject(shown[at]);
  }
  tab.entries = [structuredClone(VISIT.beforeClearing)];
  tab.go(0);
  expect(tab.inputs.text).toBe(PUZZLE.text);
  expect(tab.troubles).toEqual([]);
});

test('its files are read as the user asked', async () => {
  const tab = await tabAfterVisit();
  async function shape() {
    const { ridge } = makeStores(tab.inputs);
    ridge.activate();
    const state = await when(ridge.table, ({ table, failure }) => table || failure);
    const { rows, columns } = state.table.summary;
    return [rows, ...columns.map(({ name }) => name)];
  }
  expect(await shape()).toEqual([8, 'day', 'shop', 'coût', 'y']);
  tab.earlier.find(({ label }) => label === 'book.xlsx').restore();
  expect(await shape()).toEqual([4, 'b', 'y']);
});

test('its link to a puzzle opens covered, with the answer', () => {
  const { inputs } = fakeBrowser().openTab(PUZZLE_LINK_EC51BEA);
  expect(inputs.covered).toBe(true);
  expect(setPuzzleIn(inputs)).toEqual({ ...PUZZLE, answer: ANSWER });
});
