import * as v from 'valibot';
import type { StoreApi } from 'zustand';
import type { EarlierWork } from '../../state/earlier-work';
import { isSame } from '../../state/setting-table';
import type { Files, Inputs } from '../../state/settings';
import type { UserFile } from '../../worker/user-file';
import { readLink, type View } from '../link';
import { readEntry, writeEntry, type BrowserHistory, type Place } from './address-bar';
import { inherit } from './from-version-1';
import { Gestures } from './gestures';
import { GROUPS, inputNames, replacesWork, type Group } from './groups';
import { inputsIn, usualInputs, type FindFile } from './parts';
import { Records, type Trouble, type WebStorage } from './records';
import { SavedWork } from './saved-work';

export interface FileLibrary {
  find: FindFile;
  add(file: UserFile): void;
  keepOnly(ids: string[]): void;
  /** The files that the first release left. They are given once. */
  takeInherited(): Partial<Files>;
}

/** All that a keeper knows of the page and the browser. */
export interface Surroundings {
  inputs: StoreApi<Inputs>;
  view: StoreApi<View>;
  earlierWork: StoreApi<EarlierWork[]>;
  history: BrowserHistory;
  local(): WebStorage;
  session(): WebStorage;
  files: FileLibrary;
  onLinkFaults(faults: string[]): void;
  onTrouble(trouble: Trouble): void;
}

const ADDRESS_KEY = 'address';

const changedNames = (group: Group, before: Inputs, after: Inputs): (keyof Inputs)[] =>
  inputNames(group).filter((name) => before[name] !== after[name]);

/**
 * Keeps one tab's inputs, address and storage in step.
 *
 * - What the user changes is saved at once, group by group. What a link brings is only shown.
 * - The tab has its own copy of what it shows, which a reload opens.
 * - The history gets an entry when a gesture ends. Going back to one's own work saves it again.
 */
export class Keeper {
  private readonly local: Records;
  private readonly session: Records;
  private readonly saved: SavedWork;
  private readonly shown: SavedWork;
  readonly gestures = new Gestures<Place>((place, isNew) => this.writeAddress(place, isNew));
  private isOpening = false;

  constructor(private readonly page: Surroundings) {
    this.local = new Records(page.local, page.onTrouble);
    this.session = new Records(page.session, page.onTrouble);
    this.saved = new SavedWork(this.local, page.files.find);
    this.shown = new SavedWork(this.session, page.files.find);
  }

  start(): void {
    const { history, inputs } = this.page;
    const inherited = this.takeInheritance();
    const { inputs: saved, isWhole } = this.saved.load();
    if (!isWhole) this.page.onTrouble('unreadable');
    // After a reload, storage may be a moment newer than the address.
    const isReload = this.session.read(ADDRESS_KEY, v.string()) === history.hash();
    if (isReload) this.open(this.shown.load().inputs);
    else this.open(inherited ?? { ...saved, ...readLink(history.hash()).settings });
    this.dropUnusedFiles();
    inputs.subscribe((after, before) => this.isOpening || this.keep(before, after));
  }

  /** For Back, Forward, or a link that is followed in this tab. */
  followAddress(): void {
    const { history, inputs, files } = this.page;
    const hash = history.hash();
    const entry = readEntry(history, files.find);
    const before = inputs.getState();
    const hasUnwritten = this.gestures.isPending && !entry;
    this.gestures.drop();
    // The link came before the last gesture was written, so that goes in ahead of it.
    if (hasUnwritten) this.writeAddress(this.place(), false);
    const { settings } = readLink(hash);
    const isBare = Object.keys(settings).length === 0;
    const after = isBare ? this.saved.load().inputs : { ...before, ...settings, ...entry?.files };
    for (const group of entry?.own ?? []) {
      if (!isSame(inputsIn(group, before), inputsIn(group, after))) this.save(group, after);
    }
    this.open(after, hash, hasUnwritten);
  }

  goTo(view: View): void {
    this.gestures.end();
    this.page.view.setState(view, true);
    this.writeAddress(this.place(), true);
  }

  /** For files that have been read since the start. */
  receiveFiles(): void {
    this.takeInheritance();
    const { inputs: saved } = this.saved.load();
    const { tableFile, lexiconFile } = this.page.inputs.getState();
    this.show({
      tableFile: tableFile ?? saved.tableFile,
      lexiconFile: lexiconFile ?? saved.lexiconFile,
    });
  }

  clear(): void {
    this.gestures.drop();
    this.saved.clear();
    this.show(usualInputs());
    this.dropUnusedFiles();
    this.writeAddress(this.place(), false);
  }

  dropUnusedFiles(): void {
    this.page.files.keepOnly([...this.saved.fileIds(), ...this.shown.fileIds()]);
  }

  offerEarlierWork(): void {
    const { inputs, view, earlierWork } = this.page;
    const offers = GROUPS.flatMap((group): EarlierWork[] => {
      const { work } = group;
      if (!work) return [];
      return this.saved.otherWork(group, inputs.getState()).map((earlier) => ({
        kind: work.kind,
        label: work.label(earlier) ?? '',
        restore: (): void => {
          if (view.getState() !== work.view) this.goTo(work.view);
          inputs.setState({ ...inputsIn(group, earlier), ...work.shownBy });
        },
      }));
    });
    earlierWork.setState(offers, true);
  }

  /** Returns the inputs, if this is a reload of the page that left them. */
  private takeInheritance(): Inputs | undefined {
    const inheritance = inherit(this.local, this.page.files.takeInherited());
    if (!inheritance) return undefined;
    const { inputs, groups, link, isWhole } = inheritance;
    for (const group of groups) this.save(group, inputs);
    if (!isWhole) this.page.onTrouble('unreadable');
    if (link !== this.page.history.hash()) return undefined;
    const carried = Object.keys(readLink(link).settings) as (keyof Inputs)[];
    const reloaded = Object.fromEntries(carried.map((name) => [name, inputs[name]]));
    return { ...this.saved.load().inputs, ...reloaded };
  }

  private open(
    inputs: Inputs,
    hash: string = this.page.history.hash(),
    isNew: boolean = false,
  ): void {
    const { view, faults } = readLink(hash);
    this.show(inputs);
    this.page.view.setState(view, true);
    this.page.onLinkFaults(faults);
    this.writeAddress(this.place(), isNew);
  }

  /** Changes the inputs without saving them. A fresh copy of a value is left alone, so nothing restarts. */
  private show(changes: Partial<Inputs>): void {
    const { inputs } = this.page;
    const current = inputs.getState();
    const isNew = ([name, value]: [string, unknown]): boolean =>
      !isSame(current[name as keyof Inputs], value);
    this.isOpening = true;
    inputs.setState(Object.fromEntries(Object.entries(changes).filter(isNew)));
    this.isOpening = false;
    for (const group of GROUPS) this.shown.write(group, inputs.getState());
    this.offerEarlierWork();
  }

  private keep(before: Inputs, after: Inputs): void {
    const groups = GROUPS.filter((group) => changedNames(group, before, after).length > 0);
    if (groups.length === 0) return;
    if (groups.some((group) => replacesWork(group, before, after))) this.gestures.end();
    for (const group of groups) {
      this.shown.write(group, after);
      // To uncover the answer to someone's puzzle is still only to look at it.
      const isLook = changedNames(group, before, after).join() === 'covered';
      if (!isLook || this.saved.holds(group, before)) this.save(group, after);
    }
    if (groups.some(({ file }) => file && before[file] !== after[file])) this.dropUnusedFiles();
    if (groups.some(({ work }) => work)) this.offerEarlierWork();
    this.gestures.note(groups.map(({ name }) => name).join(), this.place());
  }

  private save(group: Group, inputs: Inputs): void {
    this.saved.save(group, inputs);
    const file = group.file && inputs[group.file];
    if (file) this.page.files.add(file);
  }

  private place(): Place {
    const inputs = this.page.inputs.getState();
    const own = GROUPS.filter((group) => this.saved.holds(group, inputs));
    return { view: this.page.view.getState(), inputs, own };
  }

  private writeAddress(place: Place, isNewEntry: boolean): void {
    writeEntry(this.page.history, place, isNewEntry);
    this.session.write(ADDRESS_KEY, this.page.history.hash());
  }
}
