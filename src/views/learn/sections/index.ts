import type { ComponentType } from 'react';
import { Fitting } from './fitting/Fitting';
import { Ridge } from './ridge/Ridge';

export interface Section {
  /** Its address, after `#/learn/`. Links rely on it. */
  id: string;
  title: string;
  Body: ComponentType;
}

export const SECTIONS: Section[] = [
  { id: 'fitting', title: 'Fitting is minimizing', Body: Fitting },

  { id: 'ridge', title: 'Ridge adds a price', Body: Ridge },

  // 3 nelder-mead

  // 4 curvature

  // 5 keys

  // 6 metropolis

  // 7 proposals

  // 8 race

  // 9 score
];
