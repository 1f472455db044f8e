import type { ComponentType } from 'react';

export interface Section {
  /** Its address, after `#/learn/`. Links rely on it. */
  id: string;
  title: string;
  Body: ComponentType;
}

export const SECTIONS: Section[] = [
  // 1 fitting

  // 2 ridge

  // 3 nelder-mead

  // 4 curvature

  // 5 keys

  // 6 metropolis

  // 7 proposals

  // 8 race

  // 9 score
];
