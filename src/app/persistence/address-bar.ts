import * as v from 'valibot';
import type { Inputs } from '../../state/settings/inputs';
import { switchTable } from '../../state/settings/table-models';
import { readLink, writeLink, type View } from '../link';
import { GROUPS, type Group } from './groups';
import type { FindFile } from './parts';

export interface BrowserHistory {
  hash(): string;
  state(): unknown;
  /** Whether this page was loaded by a reload. */
  wasReloaded(): boolean;
  /** May throw: Safari refuses a page that writes too often. */
  write(hash: string, state: unknown, isNewEntry: boolean): void;
}

/** What an entry of the history knows beyond its address. A link that was followed has none. */
const EntryState = v.object({
  version: v.literal(1),
  /** The groups that were the user's own, rather than taken from a link. */
  own: v.array(v.string()),
  /** By group: the id of its file. */
  files: v.record(v.string(), v.nullable(v.string())),
  /** When saved data had last been cleared, as the entry was written. */
  cleared: v.optional(v.number(), 0),
});

export interface Place {
  view: View;
  section?: string;
  inputs: Inputs;
  own: Group[];
  cleared: number;
}

export function writeEntry(history: BrowserHistory, place: Place, isNewEntry: boolean): void {
  const { view, section, inputs, own, cleared } = place;
  const hash = writeLink(view, inputs, section);
  const files = Object.fromEntries(
    GROUPS.flatMap(({ name, file }) => (file ? [[name, inputs[file]?.id ?? null]] : [])),
  );
  const state = { version: 1, own: own.map(({ name }) => name), files, cleared };
  const before = v.safeParse(EntryState, history.state());
  const isElsewhere =
    hash !== history.hash() ||
    (before.success && JSON.stringify(before.output.files) !== JSON.stringify(files));
  try {
    history.write(hash, state, isNewEntry && isElsewhere);
  } catch {
    // The address falls behind until the next write. The work itself is already saved.
  }
}

export interface Address {
  /** The settings that it carries. */
  link: Partial<Inputs>;
  /** Only for an entry that the app has written. */
  entry?: { own: Group[]; files: Partial<Inputs> };
}

/** An entry from before saved data was last `cleared` carries nothing. */
export function readAddress(history: BrowserHistory, findFile: FindFile, cleared: number): Address {
  const { success, output: state } = v.safeParse(EntryState, history.state());
  if (success && state.cleared < cleared) return { link: {} };
  const link = readLink(history.hash()).settings;
  if (!success) return { link };
  const files: Partial<Inputs> = {};
  for (const { name, file: slot } of GROUPS) {
    const id = state.files[name];
    const file = id ? findFile(id) : null;
    if (slot && file !== undefined) files[slot] = file;
  }
  return { link, entry: { own: GROUPS.filter(({ name }) => state.own.includes(name)), files } };
}

/** A link that names a table brings a model for it. The table on show keeps its own for later. */
export const withLink = (inputs: Inputs, link: Partial<Inputs>): Inputs => ({
  ...inputs,
  ...(link.data && switchTable(inputs, link.data)),
  ...link,
});
