import { Persistence } from '../../src/app/persistence/persistence';
import { editMessage } from '../../src/state/decode/message';
import { createSettings } from '../../src/state/settings/store';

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
    const tab = {
      entries: [{ hash, state: null }],
      session,
      writes: 0,
      clearings: 0,
      savesOfWork: 0,
      refusesHistory: false,
      troubles: [],
      settings: createSettings(),
      persistence: undefined as Persistence,
      get hash() {
        return tab.entries[at].hash;
      },
      get inputs() {
        return tab.settings.getState();
      },
      get earlier() {
        return tab.persistence.offers.getState();
      },
      change: (changes) => tab.settings.change(changes),
      /** One edit in a text box, which overwrites `selected` characters. */
      edit(name: 'text' | 'formula', text, selected = 0) {
        if (name === 'text') return editMessage(tab.settings, text, selected);
        tab.settings.change(
          { formula: text },
          tab.settings.edits.note(name, text, selected).erased,
        );
      },
      type(name, keys) {
        for (const key of keys)
          tab.edit(name, key === '\b' ? tab.inputs[name].slice(0, -1) : tab.inputs[name] + key);
      },
      follow(link) {
        tab.entries.splice(++at, Infinity, { hash: link, state: null });
        tab.persistence.followAddress();
      },
      go(steps) {
        at += steps;
        tab.persistence.followAddress();
      },
      reload(wasReloaded = true) {
        tab.persistence?.gestures.drop();
        tab.settings = createSettings();
        tab.persistence = new Persistence(tab.settings, {
          history: {
            hash: () => tab.hash,
            state: () => tab.entries[at].state,
            wasReloaded: () => wasReloaded,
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
          onWorkSaved: () => tab.savesOfWork++,
          onCleared: () => tab.clearings++,
        });
        tab.persistence.start();
      },
    };
    tab.reload(false);
    return tab;
  }
  return { local, files, openTab };
}
