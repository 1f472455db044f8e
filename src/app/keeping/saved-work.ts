import * as v from 'valibot';
import { isSame } from '../../state/setting-table';
import type { Inputs } from '../../state/settings';
import { GROUPS, replacesWork, type Group } from './groups';
import {
  fromPart,
  inputsIn,
  StoredPart,
  toPart,
  usualInputs,
  type FindFile,
  type Part,
} from './parts';
import type { Records } from './records';

const savedKey = ({ name }: Group): string => `saved.${name}`;
const earlierKey = ({ name }: Group): string => `earlier.${name}`;

/** A record for each group, and behind it the work that the record has replaced. Never cached, as tabs share it. */
export class SavedWork {
  constructor(
    private readonly records: Records,
    private readonly findFile: FindFile,
  ) {}

  /** The usual inputs wherever nothing is saved. */
  load(): { inputs: Inputs; isWhole: boolean } {
    const loaded = { inputs: usualInputs(), isWhole: true };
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
    return isSame(this.part(group), toPart(group, inputs));
  }

  /** Saves a group, and puts aside whatever work this would overwrite. */
  save(group: Group, inputs: Inputs): void {
    const previous = this.part(group);
    const isReplaced = (part: Part): boolean =>
      // A file that this tab has not read is another tab's.
      (part.file !== undefined && !this.findFile(part.file)) ||
      replacesWork(group, this.inputsOf(group, part), inputs);
    if (previous && group.work && isReplaced(previous)) {
      const earlier = [previous, ...this.earlierParts(group).filter(isReplaced)];
      const distinct = earlier.filter((part, i) => i === 0 || !isSame(part, previous));
      this.records.write(earlierKey(group), distinct.slice(0, group.work.most));
    }
    this.write(group, inputs);
  }

  /** Saves a group, and keeps nothing of what was there. */
  write(group: Group, inputs: Inputs): void {
    this.records.write(savedKey(group), toPart(group, inputs));
  }

  /** The saved and earlier work that `current` is not, latest first. */
  otherWork(group: Group, current: Inputs): Inputs[] {
    return this.allParts(group)
      .map((part) => this.inputsOf(group, part))
      .filter((inputs) => replacesWork(group, inputs, current));
  }

  fileIds(): string[] {
    return GROUPS.flatMap((group) => (group.file ? this.allParts(group) : [])).flatMap(
      ({ file }) => file ?? [],
    );
  }

  clear(): void {
    for (const key of GROUPS.flatMap((group) => [savedKey(group), earlierKey(group)]))
      this.records.remove(key);
  }

  private part(group: Group): Part | undefined {
    return this.records.read(savedKey(group), StoredPart);
  }

  private earlierParts(group: Group): Part[] {
    return this.records.read(earlierKey(group), v.array(StoredPart)) ?? [];
  }

  private allParts(group: Group): Part[] {
    const part = this.part(group);
    return [...(part ? [part] : []), ...this.earlierParts(group)];
  }

  private inputsOf(group: Group, part: Part): Inputs {
    return fromPart(group, part, this.findFile).inputs;
  }
}
