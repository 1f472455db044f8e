import { createStore } from 'zustand';
import { Keeper } from '../../src/app/keeping/keeper';
import { usualInputs } from '../../src/app/keeping/parts';

function webStorage(records = {}) {
  const items = new Map<string, string>(Object.entries(records));
  return {
    items,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  };
}

/** Storage that tabs share, and for each tab a history and a storage of its own. */
export function fakeBrowser(records = {}, inherited = {}) {
  const local = webStorage(records);
  const files = new Map();
  const library = {
    find: (id) => files.get(id),
    add: (file) => void files.set(file.id, file),
    keepOnly: (ids) => [...files.keys()].forEach((id) => ids.includes(id) || files.delete(id)),
    takeInherited: () => [inherited, (inherited = {})][0],
  };

  function openTab(hash = '') {
    const session = webStorage();
    let at = 0;
    let page;
    const tab = {
      entries: [{ hash, state: null }],
      writes: 0,
      refusesHistory: false,
      troubles: [],
      keeper: undefined as Keeper,
      get hash() {
        return tab.entries[at].hash;
      },
      get inputs() {
        return page.inputs.getState();
      },
      get earlier() {
        return page.earlierWork.getState();
      },
      change: (changes) => page.inputs.setState(changes),
      follow(link) {
        tab.entries.splice(++at, Infinity, { hash: link, state: null });
        tab.keeper.followAddress();
      },
      go(steps) {
        at += steps;
        tab.keeper.followAddress();
      },
      reload() {
        tab.keeper?.gestures.drop();
        page = {
          inputs: createStore(usualInputs),
          view: createStore(() => 'decode'),
          earlierWork: createStore(() => []),
          history: {
            hash: () => tab.hash,
            state: () => tab.entries[at].state,
            write(link, state, isNew) {
              if (tab.refusesHistory) throw new DOMException('Too often', 'SecurityError');
              tab.writes++;
              if (isNew) tab.entries.length = ++at;
              tab.entries[at] = { hash: link, state: structuredClone(state) };
            },
          },
          local: () => local,
          session: () => session,
          files: library,
          onLinkFaults() {},
          onTrouble: (trouble) => tab.troubles.push(trouble),
        };
        tab.keeper = new Keeper(page);
        tab.keeper.start();
      },
    };
    tab.reload();
    return tab;
  }
  return { local, files, openTab };
}
