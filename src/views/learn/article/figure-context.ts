import { createContext } from 'react';
import type { Inputs } from '../../../state/settings/inputs';
import type { Spawn } from '../../../worker/spawn';

export type Tool = 'decode' | 'ridge' | 'optimizers';

/** What the page gives to each of its figures. */
export interface FigureServices {
  spawn: Spawn;
  /** What the reader has done, by key. It outlasts a visit to a tool, and goes when saved data is cleared. */
  memory: Map<string, unknown>;
  linkTo(tool: Tool, settings: Inputs): string;
}

export const FigureContext = createContext<FigureServices | null>(null);
