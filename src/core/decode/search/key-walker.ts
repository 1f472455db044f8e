import type { Walker } from '../../optimize/metropolis';

export interface KeyWalker extends Walker {
  /** With the trial's change, if there is one. */
  copyKey(): Uint8Array;
}
