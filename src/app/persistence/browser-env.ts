import type { Files } from '../../state/settings/inputs';
import type { UserFile } from '../../worker/user-file';
import type { BrowserHistory } from './address-bar';
import type { FindFile } from './parts';
import type { Trouble, WebStorage } from './records';

export interface FileLibrary {
  find: FindFile;
  add(file: UserFile): void;
  keepOnly(ids: string[]): void;
  /** The files that the first release left. They are given once. */
  takeInherited(): Partial<Files>;
}

/** All that `Persistence` knows of the browser and the page, so that its tests need neither. */
export interface BrowserEnv {
  history: BrowserHistory;
  local(): WebStorage;
  session(): WebStorage;
  files: FileLibrary;
  onLinkFaults(faults: string[]): void;
  onTrouble(trouble: Trouble): void;
  /** Something that the user entered has been saved. */
  onWorkSaved(): void;
  /** Saved data has been cleared, in this tab or another. */
  onCleared(): void;
}
