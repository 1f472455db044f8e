import { isEqual, pick } from 'es-toolkit';
import * as v from 'valibot';
import { createStore } from 'zustand';
import type { Change, SettingsStore } from '../../state/settings/store';
import { defaultInputs, type Inputs } from '../../state/settings/inputs';
import type { RestoreOffer } from '../../figures/shared/restore-offers';
import { readLink, type View } from '../link';
import { readAddress, withLink, writeEntry, type Address, type Place } from './address-bar';
import type { BrowserEnv } from './browser-env';
import { lastCleared, noteCleared } from './clearing';
import { Gestures } from './gestures';
import { changedNames, GROUPS, isSameBody, isSameWork, isWork, type Group } from './groups';
import { inherit } from './migrations/from-version-1';
import { inputsIn } from './parts';
import { Records } from './records';
import { restoreOffers } from './restore';
import { SavedWork } from './saved-work';

const ADDRESS_KEY = 'address';
const EARLIER_ADDRESS_KEY = 'earlier-address';

/**
 * Keeps one tab's inputs, address and storage in step.
 *
 * - What the user changes is saved at once, group by group. What a link brings is only shown.
 * - A saved record is overwritten only by an edit of that very record. Otherwise it is put aside.
 * - The tab has its own copy of what it shows, which a reload opens.
 * - The history gets an entry when a gesture ends. Going back to one's own work saves it again.
 */
export class Persistence {
  readonly view = createStore<View>(() => 'decode');
  /** The section of Learn that the address names, and whether the reader has come back to it. */
  readonly section = createStore<{ id?: string; isReturn?: boolean }>(() => ({}));
  readonly offers = createStore<RestoreOffer[]>(() => []);
  readonly gestures = new Gestures<Place>((place, isNew) => this.writeGesture(place, isNew));
  private readonly local: Records;
  private readonly session: Records;
  private readonly saved: SavedWork;
  private readonly shown: SavedWork;
  /** Groups that Back or Forward has saved. The next such step need not put them aside. */
  private readonly fromHistory = new Set<Group>();

  constructor(
    private readonly settings: SettingsStore,
    private readonly env: BrowserEnv,
  ) {
    this.local = new Records(env.local, env.onTrouble);
    this.session = new Records(env.session, env.onTrouble);
    this.saved = new SavedWork(this.local, env.files.find);
    this.shown = new SavedWork(this.session, env.files.find);
  }

  start(): void {
    const inherited = this.takeInheritance();
    const { inputs: saved, isWhole } = this.saved.load();
    if (!isWhole) this.env.onTrouble('unreadable');
    // After a reload, storage may be a moment newer than the address.
    if (this.isReload() && !this.isOutdated()) this.open(this.shown.load().inputs);
    else this.open(inherited ?? withLink(saved, this.readAddress().link));
    this.dropUnusedFiles();
    this.settings.onChange((change) => this.keep(change));
  }

  /** For Back, Forward, or a link that is followed in this tab. */
  followAddress(): void {
    const hash = this.env.history.hash();
    const { link, entry } = this.readAddress();
    if (this.isOutdated()) this.forget();
    const before = this.settings.getState();
    const hasUnwritten = this.gestures.isPending && !entry;
    this.gestures.drop();
    // The link came before the last gesture was written, so that goes in ahead of it.
    if (hasUnwritten) this.writeAddress(this.place(), false);
    const isBare = Object.keys(link).length === 0;
    const after = isBare
      ? this.saved.load().inputs
      : { ...withLink(before, link), ...entry?.files };
    for (const group of entry?.own ?? []) {
      if (isEqual(inputsIn(group, before), inputsIn(group, after))) continue;
      this.save(group, after, this.fromHistory.has(group) ? before : undefined);
      this.fromHistory.add(group);
    }
    this.open(after, hash, hasUnwritten);
  }

  /** For when another tab may have saved or cleared something. */
  followStorage(): void {
    if (!this.isOutdated()) return this.offerEarlierWork();
    this.forget();
    this.writeAddress(this.place(), false);
  }

  goTo(view: View, section?: string): void {
    this.gestures.end();
    this.section.setState({ id: section, isReturn: false });
    this.view.setState(view, true);
    this.writeAddress(this.place(), true);
  }

  /** For files that have been read since the start. */
  receiveFiles(): void {
    this.takeInheritance();
    const { inputs: saved } = this.saved.load();
    const { tableFile, lexiconFile } = this.settings.getState();
    this.show({
      tableFile: tableFile ?? saved.tableFile,
      lexiconFile: lexiconFile ?? saved.lexiconFile,
    });
  }

  clear(): void {
    this.saved.clear();
    noteCleared(this.local, Math.max(Date.now(), lastCleared(this.local) + 1));
    this.followStorage();
  }

  dropUnusedFiles(): void {
    this.env.files.keepOnly([...this.saved.fileIds(), ...this.shown.fileIds()]);
  }

  private isReload(): boolean {
    const { history } = this.env;
    const isAt = (key: string): boolean => this.session.read(key, v.string()) === history.hash();
    return isAt(ADDRESS_KEY) || (history.wasReloaded() && isAt(EARLIER_ADDRESS_KEY));
  }

  /** Whether saved data has been cleared since this tab's inputs were opened. */
  private isOutdated(): boolean {
    return lastCleared(this.session) < lastCleared(this.local);
  }

  private forget(): void {
    this.gestures.drop();
    this.env.onCleared();
    this.show(defaultInputs());
    this.dropUnusedFiles();
  }

  private readAddress(): Address {
    return readAddress(this.env.history, this.env.files.find, lastCleared(this.local));
  }

  private offerEarlierWork(): void {
    const goTo = (view: View): void => void (view !== this.view.getState() && this.goTo(view));
    this.offers.setState(restoreOffers(this.saved, this.settings, goTo), true);
  }

  /** Returns the inputs, if this is a reload of the page that left them. */
  private takeInheritance(): Inputs | undefined {
    const inheritance = inherit(
      this.local,
      this.env.files.takeInherited(),
      this.saved.load().inputs,
    );
    if (!inheritance) return undefined;
    const { inputs, groups, link, isWhole } = inheritance;
    for (const group of groups) this.save(group, inputs);
    if (!isWhole) this.env.onTrouble('unreadable');
    if (link !== this.env.history.hash()) return undefined;
    const carried = Object.keys(readLink(link).settings) as (keyof Inputs)[];
    return { ...this.saved.load().inputs, ...pick(inputs, carried) };
  }

  private open(
    inputs: Inputs,
    hash: string = this.env.history.hash(),
    isNew: boolean = false,
  ): void {
    const { view, section, faults } = readLink(hash);
    this.show(inputs);
    this.section.setState({ id: section, isReturn: this.readAddress().entry !== undefined });
    this.view.setState(view, true);
    this.env.onLinkFaults(faults);
    this.writeAddress(this.place(), isNew);
  }

  /** Changes the inputs without saving them. */
  private show(changes: Partial<Inputs>): void {
    this.settings.show(changes);
    for (const group of GROUPS) this.shown.write(group, this.settings.getState());
    noteCleared(this.session, lastCleared(this.local));
    this.offerEarlierWork();
  }

  private keep({ before, after, replaced }: Change): void {
    // A frozen tab hears of a clearing late, and must not save what was cleared.
    if (this.isOutdated()) return this.followStorage();
    const groups = GROUPS.filter((group) => changedNames(group, before, after).length > 0);
    if (groups.length === 0) return;
    const isReplaced = (group: Group): boolean =>
      replaced !== null && isWork(group, replaced) && !isSameBody(group, replaced, after);
    if (groups.some(isReplaced)) this.gestures.end();
    for (const group of groups) {
      this.shown.write(group, after);
      const isOwn = this.saved.holdsWorkOf(group, before);
      // To uncover the answer to someone's puzzle is still only to look at it.
      if (!isOwn && changedNames(group, before, after).join() === 'covered') continue;
      if (isOwn && replaced && isReplaced(group)) this.saved.putAside(group, replaced);
      this.save(group, after, before);
      this.fromHistory.delete(group);
    }
    if (groups.some(({ file }) => file && before[file] !== after[file])) this.dropUnusedFiles();
    if (groups.some((group) => !isSameWork(group, before, after))) this.offerEarlierWork();
    const subject = groups.map(({ name }) => name).join();
    // Stepping through a run is only looking at it, so Back passes over the steps.
    this.gestures.note(subject, this.place(), subject === 'iteration');
  }

  /** Puts the saved record aside first, unless it holds this work, or the work that was `edited`. */
  private save(group: Group, inputs: Inputs, edited: Inputs = inputs): void {
    const isOwn = [inputs, edited].some((known) => this.saved.holdsWorkOf(group, known));
    if (!isOwn) this.saved.putAside(group);
    this.saved.write(group, inputs);
    const file = group.file && inputs[group.file];
    if (file) this.env.files.add(file);
    if (isWork(group, inputs)) this.env.onWorkSaved();
  }

  private place(): Place {
    const inputs = this.settings.getState();
    const own = GROUPS.filter((group) => this.saved.holds(group, inputs));
    const section = this.section.getState().id;
    return { view: this.view.getState(), section, inputs, own, cleared: lastCleared(this.session) };
  }

  /** A gesture can end while a reload is on the way, and that reload arrives with the earlier address. */
  private writeGesture(place: Place, isNewEntry: boolean): void {
    const earlier = this.env.history.hash();
    this.writeAddress(place, isNewEntry);
    this.session.write(EARLIER_ADDRESS_KEY, earlier);
  }

  private writeAddress(place: Place, isNewEntry: boolean): void {
    writeEntry(this.env.history, place, isNewEntry);
    this.session.write(ADDRESS_KEY, this.env.history.hash());
    this.session.remove(EARLIER_ADDRESS_KEY);
  }
}
