import { isEqual, uniqWith } from 'es-toolkit';
import * as v from 'valibot';
import { defaultInputs, type Inputs } from '../../state/settings/inputs';
import { GROUPS, isSameWork, isWork, type Group } from './groups';
import { keepImpliedMomentum, stateMomentum } from './migrations/implied-momentum';
import { joinTableModel } from './migrations/join-table-model';
import {
  fromPart,
  inputsIn,
  savedKey,
  StoredPart,
  toPart,
  type FindFile,
  type Part,
} from './parts';
import type { Records } from './records';

const earlierKey = ({ name }: Group): string => `earlier.${name}`;

/** A record for each group, and behind it the work that the record has replaced. Never cached, as tabs share it. */
export class SavedWork {
  constructor(
    private readonly records: Records,
    private readonly findFile: FindFile,
  ) {}

  /** The default inputs wherever nothing is saved. */
  load(): { inputs: Inputs; isWhole: boolean } {
    joinTableModel(this.records);
    keepImpliedMomentum(this.records);
    const loaded = { inputs: defaultInputs(), isWhole: true };
    for (const group of GROUPS) {
      const part = this.part(group);
      if (!part) continue;
      const { inputs, isWhole } = fromPart(group, part, this.findFile);
      Object.assign(loaded.inputs, inputsIn(group, inputs));
      loaded.isWhole &&= isWhole;
    }
    return loaded;
  }

  holds(group: Group, inputs: Inputs): boolean {
    return isEqual(this.part(group), toPart(group, inputs));
  }

  /** Whether the saved record has the same text or file as `inputs`, whatever its other settings. */
  holdsWorkOf(group: Group, inputs: Inputs): boolean {
    const part = this.part(group);
    return part !== undefined && this.isPartOf(group, part, inputs);
  }

  write(group: Group, inputs: Inputs): void {
    stateMomentum(this.records, group);
    this.records.write(savedKey(group.name), toPart(group, inputs));
  }

  /** Adds `inputs`, or else the saved record, to the earlier work. An example is not work. */
  putAside(group: Group, inputs?: Inputs): void {
    const part = inputs ? toPart(group, inputs) : this.part(group);
    if (!part || !group.work) return;
    const work = inputs ?? this.inputsOf(group, part);
    // A file that this tab has not read yet is another tab's work.
    if (part.file === undefined && !isWork(group, work)) return;
    const others = this.earlierParts(group).filter(
      (other) => !isEqual(other, part) && !this.isPartOf(group, other, work),
    );
    this.records.write(earlierKey(group), [part, ...others].slice(0, group.work.most));
  }

  removeEarlier(group: Group, inputs: Inputs): void {
    const others = this.earlierParts(group).filter((part) => !this.isPartOf(group, part, inputs));
    this.records.write(earlierKey(group), others);
  }

  /** The saved and earlier work that `current` is not, latest first. */
  otherWork(group: Group, current: Inputs): Inputs[] {
    const all = this.allParts(group).map((part) => this.inputsOf(group, part));
    const distinct = uniqWith([current, ...all], (a, b) => isSameWork(group, a, b));
    return distinct.slice(1).filter((inputs) => isWork(group, inputs));
  }

  fileIds(): string[] {
    return GROUPS.flatMap((group) => (group.file ? this.allParts(group) : [])).flatMap(
      ({ file }) => file ?? [],
    );
  }

  clear(): void {
    for (const key of GROUPS.flatMap((group) => [savedKey(group.name), earlierKey(group)]))
      this.records.remove(key);
  }

  private part(group: Group): Part | undefined {
    return this.records.read(savedKey(group.name), StoredPart);
  }

  private earlierParts(group: Group): Part[] {
    return this.records.read(earlierKey(group), v.array(StoredPart)) ?? [];
  }

  private allParts(group: Group): Part[] {
    const part = this.part(group);
    return [...(part ? [part] : []), ...this.earlierParts(group)];
  }

  private isPartOf(group: Group, part: Part, inputs: Inputs): boolean {
    const isUnread = part.file !== undefined && !this.findFile(part.file);
    return !isUnread && isSameWork(group, this.inputsOf(group, part), inputs);
  }

  private inputsOf(group: Group, part: Part): Inputs {
    return fromPart(group, part, this.findFile).inputs;
  }
}
