import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { CHAPTER_MESSAGE, OPENING_MESSAGE } from '../../src/state/messages';
import { defaultInputs } from '../../src/state/settings/inputs';
import { userFile } from '../../src/worker/user-file';
import { fakeBrowser } from '../support/fake-browser';
import { AUTOMATIC_TABLE_V2, SETTINGS_V1, SETTINGS_V2 } from '../support/released';

const MINE = { text: 'Uryyb jbeyq', clue: ['U=h'] };
const THEIRS = '#/decode?v=2&text=Phhw%20ph%20odwhu&covered=1';
const table = (name) => ({ data: 'own', tableFile: userFile(name, new Blob([name])) });
const pause = () => vi.advanceTimersByTime(2_000);
const labels = (tab) => tab.earlier.map(({ label }) => label);

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('a tab saves only what it changed, and at once', () => {
  const { openTab } = fakeBrowser();
  const [ridge, decode] = [openTab('#/ridge'), openTab()];
  decode.change(MINE);
  ridge.change({ lambda: 7 });
  expect(openTab().inputs).toEqual({ ...defaultInputs(), ...MINE, lambda: 7 });
});

test('looking at a link saves nothing, and one click leads back', () => {
  const { openTab, local } = fakeBrowser();
  openTab().change(MINE);
  const before = [...local.items];
  const visitor = openTab(THEIRS);
  visitor.change({ covered: false });
  visitor.reload();
  expect(visitor.inputs).toMatchObject({ text: 'Phhw ph odwhu', clue: [], covered: false });
  expect([...local.items]).toEqual(before);
  visitor.earlier[0].restore();
  expect(visitor.inputs).toMatchObject(MINE);
  expect(visitor.earlier).toEqual([]);
});

test('working on a link’s puzzle saves it, and puts the user’s own aside', () => {
  const { openTab } = fakeBrowser();
  openTab().change(MINE);
  openTab(THEIRS).change({ clue: ['P=m'] });
  const later = openTab();
  expect(later.inputs.clue).toEqual(['P=m']);
  later.earlier[0].restore();
  expect(openTab().inputs).toMatchObject(MINE);
  expect(labels(later)).toEqual(['Phhw ph odwhu']);
});

test.each([0, 2_000])(
  'Back from a link, %i ms after typing, has the message and its clues',
  (ms) => {
    const tab = fakeBrowser().openTab();
    tab.change(MINE);
    vi.advanceTimersByTime(ms);
    tab.follow(THEIRS);
    expect(tab.inputs.text).toBe('Phhw ph odwhu');
    tab.go(-1);
    expect(tab.inputs).toMatchObject(MINE);
    tab.go(1);
    tab.follow('#/decode');
    expect(tab.inputs).toMatchObject(MINE);
  },
);

test.each([
  ['an example', { text: CHAPTER_MESSAGE.text, clue: [] }],
  ['Clear', { text: '', clue: [] }],
  ['Encipher', { text: 'b', plain: 'a', clue: [] }],
])('after %s, Back and Restore each bring the message back, saved', (_, replacement) => {
  for (const undo of [(tab) => tab.go(-1), (tab) => tab.earlier[0].restore()]) {
    const { openTab } = fakeBrowser();
    const tab = openTab();
    tab.change(MINE);
    tab.change(replacement);
    pause();
    undo(tab);
    expect(tab.inputs).toMatchObject({ ...MINE, plain: '' });
    expect(openTab().inputs).toMatchObject(MINE);
  }
});

test('typing and mending put nothing aside, and neither does an example', () => {
  const tab = fakeBrowser().openTab();
  tab.change({ text: CHAPTER_MESSAGE.text });
  tab.edit('text', 'a', CHAPTER_MESSAGE.text.length);
  tab.type('text', 'bcdef\b\b gh\bij');
  expect(tab.earlier).toEqual([]);
});

test('two tabs each keep their own table, with its own columns', () => {
  const { openTab } = fakeBrowser();
  const [first, second] = [openTab('#/ridge'), openTab('#/ridge')];
  first.change({ ...table('a.csv'), y: 'a' });
  second.change({ ...table('b.csv'), y: 'b' });
  first.reload();
  expect(first.inputs).toMatchObject({ y: 'a', tableFile: { name: 'a.csv' } });
  const later = openTab();
  expect(later.inputs).toMatchObject({ y: 'b', tableFile: { name: 'b.csv' } });
  later.earlier[0].restore();
  expect(later.inputs).toMatchObject({ y: 'a', tableFile: { name: 'a.csv' } });
});

test('Back brings a replaced file back, and only the latest few are stored', () => {
  const { openTab, files } = fakeBrowser();
  const tab = openTab('#/ridge');
  for (const name of 'abcdef') tab.change(table(name));
  pause();
  expect([labels(tab), files.size]).toEqual([['e', 'd', 'c'], 4]);
  tab.go(-1);
  expect(tab.inputs.tableFile.name).toBe('e');
});

test('a reload a moment after typing has the last letter', () => {
  const tab = fakeBrowser().openTab();
  tab.change({ text: 'Uryyb' });
  pause();
  tab.change({ text: 'Uryyb j' });
  tab.reload();
  expect([tab.inputs.text, tab.hash]).toEqual(['Uryyb j', expect.stringContaining('Uryyb%20j')]);
});

test('the address before a gesture keeps the gesture on a reload, but not as a link', () => {
  for (const [wasReloaded, seed] of [
    [true, 8],
    [false, 7],
  ]) {
    const tab = fakeBrowser().openTab('#/decode?v=2&seed=7');
    const earlier = tab.hash;
    tab.change({ seed: 8 });
    pause();
    tab.entries.fill({ hash: earlier, state: null });
    tab.reload(wasReloaded);
    expect(tab.inputs.seed).toBe(seed);
  }
});

test('a link whose page failed to start is still followed when it is reloaded', () => {
  const tab = fakeBrowser().openTab();
  tab.change(MINE);
  pause();
  tab.entries.fill({ hash: THEIRS, state: null });
  tab.reload();
  expect(tab.inputs.text).toBe('Phhw ph odwhu');
});

test('a drag is written once, when it ends, however long it rests', () => {
  const tab = fakeBrowser().openTab('#/ridge?lambda=1');
  const { writes } = tab;
  tab.persistence.gestures.hold(true);
  for (let lambda = 2; lambda <= 50; lambda++) {
    tab.change({ lambda });
    pause();
  }
  expect(tab.writes).toBe(writes);
  tab.persistence.gestures.hold(false);
  pause();
  expect([tab.writes - writes, tab.entries.length]).toEqual([1, 2]);
  expect(tab.hash).toContain('lambda=50');
});

test('a history that refuses costs only the address', () => {
  const tab = fakeBrowser().openTab();
  tab.refusesHistory = true;
  tab.change(MINE);
  pause();
  tab.persistence.goTo('ridge');
  tab.reload();
  expect(tab.inputs).toMatchObject(MINE);
});

test('with storage full, the tab says so and can still restore', () => {
  const { openTab, local } = fakeBrowser();
  local.setItem = () => {
    throw new DOMException('Full', 'QuotaExceededError');
  };
  const tab = openTab();
  tab.change(MINE);
  tab.change({ text: '', clue: [] });
  tab.earlier[0].restore();
  expect([tab.inputs.text, tab.troubles[0]]).toEqual([MINE.text, 'unwritable']);
});

test('clearing leaves nothing stored but when it was done', () => {
  const { openTab, local, files } = fakeBrowser();
  const tab = openTab();
  for (const changes of [MINE, { text: 'other' }, table('a'), table('b')]) tab.change(changes);
  tab.persistence.clear();
  tab.reload();
  expect([[...local.items.keys()], files.size, tab.earlier, tab.inputs]).toEqual([
    ['ridgewalk.cleared'],
    0,
    [],
    defaultInputs(),
  ]);
});

test('whatever three tabs do, every message that was entered can be had back', () => {
  const act = fc.tuple(fc.nat(2), fc.constantFrom('type', 'clear', 'link', 'reload', 'λ', 'wait'));
  fc.assert(
    fc.property(fc.array(act, { maxLength: 10 }), (acts) => {
      const { openTab } = fakeBrowser();
      const tabs = [openTab(), openTab('#/ridge'), openTab(THEIRS)];
      const typed = [];
      for (const [i, [which, what]] of acts.entries()) {
        const tab = tabs[which];
        const text = String(i).repeat(9);
        if (what === 'type') typed.push(text);
        ({
          type: () => tab.change({ text }),
          clear: () => tab.change({ text: '' }),
          link: () => tab.follow(THEIRS),
          reload: tab.reload,
          λ: () => tab.change({ lambda: i }),
          wait: pause,
        })[what]();
      }
      const later = openTab();
      expect([later.inputs.text, ...labels(later)]).toEqual(expect.arrayContaining(typed));
    }),
    { seed: 1, numRuns: 200 },
  );
});

describe('stored formats', () => {
  const OLD_LINK = '#/decode?text=ifsf%20jt%20tpnf%20tbnqmf%20ufyu&seed=4&steps=250000';
  const storedBook = (more = {}) =>
    JSON.stringify({
      version: 1,
      link: OLD_LINK,
      settings: { text: [CHAPTER_MESSAGE.text], clue: [''], ...more },
    });

  test('version 1 opens whole, then and later', () => {
    const { tableFile } = table('mine.csv');
    const { openTab, local } = fakeBrowser({ 'ridgewalk.settings': SETTINGS_V1 }, { tableFile });
    const settings = { seed: 9, rules: ['cipher', 'word'], data: 'own', x: ['a'], theme: 'dark' };
    for (const tab of [openTab(), openTab()])
      expect(tab).toMatchObject({ inputs: { ...MINE, ...settings, tableFile }, troubles: [] });
    expect(local.items.has('ridgewalk.settings')).toBe(false);
  });

  test.each([
    ['nothing chosen', {}, '', { text: OPENING_MESSAGE.text, score: 'context' }],
    ['a clue', { clue: ['I=h'] }, '', { text: CHAPTER_MESSAGE.text, score: 'context' }],
    ['a temperature', { temperature: ['2'] }, '', { temperature: 2, score: 'chapter' }],
    ['a λ', { lambda: ['100'] }, '', { lambda: 100, data: 'chapter' }],
    ['a reloaded link', {}, OLD_LINK, { text: CHAPTER_MESSAGE.text, score: 'chapter' }],
    ['a letter typed before the reload', { text: ['ab'] }, OLD_LINK, { text: 'ab' }],
  ])('version 1 with %s', (_, more, address, inputs) => {
    const { openTab } = fakeBrowser({ 'ridgewalk.settings': storedBook(more) });
    expect(openTab(address).inputs).toMatchObject(inputs);
  });

  test('version 2 opens whole', () => {
    const { openTab, files } = fakeBrowser(SETTINGS_V2);
    files.set('17-42', { id: '17-42', name: 'mine.csv' });
    const tab = openTab();
    expect(tab.inputs).toMatchObject({ ...MINE, x: ['a'], lambda: 0, tableFile: { id: '17-42' } });
    expect([labels(tab), tab.troubles]).toEqual([['Meet me'], []]);
  });

  test('a table from before the automatic model stays as it was, even in a tab that has one', () => {
    const { openTab, files } = fakeBrowser(SETTINGS_V2);
    files.set('17-42', { id: '17-42', name: 'mine.csv' });
    const tab = openTab();
    const asReleased = {
      auto: false,
      as: [],
      missing: null,
      lambda: 0,
      tableFile: { id: '17-42' },
    };
    expect(tab.inputs).toMatchObject(asReleased);
    tab.change({ ...table('new.csv'), auto: true, as: [['a', 'log']], missing: 'fill', lambda: 2 });
    tab.earlier.find(({ label }) => label === 'mine.csv').restore();
    expect(tab.inputs).toMatchObject(asReleased);
  });

  test('a table with an automatic model opens whole', () => {
    const { openTab, files } = fakeBrowser(AUTOMATIC_TABLE_V2);
    files.set('17-42', { id: '17-42', name: 'mine.csv' });
    expect(openTab().inputs).toMatchObject({
      auto: true,
      as: [['y', 'log']],
      missing: 'drop',
      pool: false,
      na: ['a=-99'],
      omit: [3],
    });
  });

  test('a corrupt record costs only itself', () => {
    const tab = fakeBrowser({ ...SETTINGS_V2, 'ridgewalk.saved.table': '{' }).openTab();
    expect(tab).toMatchObject({ inputs: MINE, troubles: ['unreadable'] });
  });

  test('any text survives storage', () => {
    const text = fc.string({ unit: 'binary' });
    const chosen = fc.record({ text, formula: text, clue: fc.array(text.filter(Boolean)) });
    fc.assert(
      fc.property(chosen, (choices) => {
        const { openTab } = fakeBrowser();
        openTab().change(choices);
        expect(openTab().inputs).toMatchObject(choices);
      }),
      { seed: 1 },
    );
  });
});
