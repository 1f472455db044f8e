import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { defaultInputs } from '../../src/state/settings/inputs';
import { switchTable } from '../../src/state/settings/table-models';
import { userFile } from '../../src/worker/user-file';
import { fakeBrowser } from '../support/fake-browser';
import { VISIT_V2 } from '../support/released';

const VALLEY = '(1-x)^2 + 100(y-x^2)^2';
const MINE = `${VALLEY} + 0.37xy`;
const pause = () => vi.advanceTimersByTime(2_000);
const labels = (tab) => tab.earlier.map(({ label }) => label);
const ownTable = () => ({ data: 'own', tableFile: userFile('secret.csv', new Blob(['a,b'])) });

function typeFormula(tab, formula) {
  tab.change({ problem: 'formula' });
  tab.edit('formula', formula[0], tab.inputs.formula.length);
  tab.type('formula', formula.slice(1));
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe('clearing', () => {
  function work(tab) {
    tab.change({ text: 'secret message' });
    pause();
    tab.persistence.goTo('ridge');
    tab.change({ ...ownTable(), y: 'secret' });
    pause();
    tab.persistence.goTo('optimizers');
    typeFormula(tab, 'secret^2');
    pause();
  }
  const holdings = ({ local, files }, tab) =>
    JSON.stringify([
      [...local.items],
      [...files],
      [...tab.session.items],
      tab.inputs,
      tab.hash,
      labels(tab),
    ]);

  test.each([false, true])(
    'no step Back shows or stores what was cleared (reloading: %s)',
    (reloads) => {
      const browser = fakeBrowser();
      const tab = browser.openTab();
      work(tab);
      expect(holdings(browser, tab)).toContain('secret');
      tab.persistence.clear();
      for (let steps = tab.entries.length - 1; steps > 0; steps--) {
        tab.go(-1);
        if (reloads) tab.reload();
        expect(holdings(browser, tab)).not.toContain('secret');
      }
      expect(JSON.stringify(tab.entries)).not.toContain('secret');
    },
  );

  test.each([
    ['hears of it', (tab) => tab.persistence.followStorage()],
    ['is reloaded', (tab) => tab.reload()],
    ['goes Back', (tab) => tab.go(-1)],
    ['has not heard, and is typed in', (tab) => tab.type('formula', '1')],
  ])('a second tab that %s forgets too', (_, act) => {
    const browser = fakeBrowser();
    const second = browser.openTab();
    work(second);
    browser.openTab().persistence.clear();
    act(second);
    pause();
    expect(second.inputs).toEqual(defaultInputs());
    expect(holdings(browser, second)).not.toContain('secret');
  });

  test('a text that was being erased is not put aside afterwards', () => {
    const browser = fakeBrowser();
    const tab = browser.openTab();
    tab.change({ plain: 'secret', text: 'tfdsfu' });
    tab.settings.change({ plain: '', text: '' }, tab.settings.edits.note('plain', '', 6).erased);
    tab.persistence.clear();
    tab.change({ text: 'Uryyb jbeyq' });
    tab.change({ text: 'another' });
    expect(labels(tab)).toEqual(['Uryyb jbeyq']);
  });

  test('what is entered afterwards is kept, and Back works on it', () => {
    const { openTab } = fakeBrowser();
    const tab = openTab();
    tab.persistence.clear();
    tab.change({ text: 'first' });
    tab.change({ text: 'second' });
    pause();
    tab.go(-1);
    expect([tab.clearings, tab.inputs.text, openTab().inputs.text]).toEqual([1, 'first', 'first']);
  });
});

describe('a link that looks like the user’s own work', () => {
  test('leaves their formula to restore', () => {
    const { openTab } = fakeBrowser();
    typeFormula(openTab(), MINE);
    const visitor = openTab(
      `#/optimizers?v=2&problem=formula&formula=${encodeURIComponent(VALLEY)}`,
    );
    visitor.type('formula', '+1');
    expect(labels(visitor)).toEqual([MINE]);
    expect(labels(openTab())).toEqual([MINE]);
  });

  test('leaves their clues to restore, and the new ones after that', () => {
    const { openTab } = fakeBrowser();
    openTab().change({ text: 'Uryyb jbeyq', clue: ['U=h'] });
    const visitor = openTab('#/decode?v=2&text=Uryyb%20jbeyq');
    visitor.change({ clue: ['j=w'] });
    visitor.earlier[0].restore();
    expect(visitor.inputs.clue).toEqual(['U=h']);
    visitor.earlier[0].restore();
    expect(visitor.inputs.clue).toEqual(['j=w']);
  });
});

describe('Restore offers the last whole text', () => {
  test.each(['formula', 'text'] as const)('after a %s is backspaced away', (name) => {
    const tab = fakeBrowser().openTab();
    tab.change({ [name]: MINE });
    tab.type(name, '\b'.repeat(MINE.length));
    expect(labels(tab)).toEqual([MINE]);
    tab.type(name, 'x^4 + y^2');
    expect(labels(tab)).toEqual([MINE]);
  });

  test('after a near copy is pasted over it', () => {
    const tab = fakeBrowser().openTab();
    typeFormula(tab, MINE);
    tab.edit('formula', VALLEY, MINE.length);
    expect(labels(tab)).toEqual([MINE]);
  });

  test('that was typed in another tab', () => {
    const { openTab } = fakeBrowser();
    const [first, second] = [openTab(), openTab()];
    typeFormula(first, 'x^4 + y^2');
    typeFormula(second, MINE);
    first.persistence.followStorage();
    expect([labels(first), labels(second)]).toEqual([[MINE], ['x^4 + y^2']]);
  });

  test('and not each step on the way Back', () => {
    const tab = fakeBrowser().openTab();
    tab.change({ text: '' });
    for (const word of ['one', ' two', ' three', ' four']) {
      tab.type('text', word);
      pause();
    }
    for (let i = 0; i < 3; i++) tab.go(-1);
    expect([tab.inputs.text, labels(tab)]).toEqual(['one', ['one two three four']]);
  });
});

describe('a table keeps its model', () => {
  const MODEL = { y: 'b', x: ['a'], lambda: 3, penalty: 'lasso' };
  const chooseOwn = (tab) => tab.change(switchTable(tab.inputs, 'own'));

  test('through a link to an example, and into the next visit', () => {
    const { openTab } = fakeBrowser();
    openTab().change({ ...ownTable(), ...MODEL });
    openTab('#/ridge?v=2&data=diabetes&lambda=50').change({ lambda: 60 });
    const later = openTab();
    expect(later.inputs).toMatchObject({ data: 'diabetes', lambda: 60, y: null });
    chooseOwn(later);
    expect(later.inputs).toMatchObject({ ...MODEL, tableFile: { name: 'secret.csv' } });
  });

  test('when another table has replaced it while an example was on show', () => {
    const tab = fakeBrowser().openTab();
    tab.change({ ...ownTable(), ...MODEL });
    tab.change(switchTable(tab.inputs, 'diabetes'));
    tab.change({ ...ownTable(), y: 'a', lambda: 0, models: [] });
    tab.earlier[0].restore();
    expect(tab.inputs).toMatchObject({ ...MODEL, data: 'own' });
  });

  test('from a release that saved λ and the penalty apart', () => {
    const { openTab, files } = fakeBrowser(VISIT_V2.localStorage);
    for (const [id, file] of Object.entries(VISIT_V2.files)) files.set(id, { ...file, id });
    for (const tab of [openTab(), openTab()])
      expect(tab.inputs).toMatchObject({
        data: 'own',
        standardize: true,
        lambda: 0.019,
        penalty: 'lasso',
      });
  });
});

test('lasting storage is asked for once there is work, and not for a setting', () => {
  const tab = fakeBrowser().openTab();
  tab.change({ lambda: 2, theme: 'dark' });
  expect(tab.savesOfWork).toBe(0);
  tab.change({ text: 'Uryyb jbeyq' });
  expect(tab.savesOfWork).toBe(1);
});
