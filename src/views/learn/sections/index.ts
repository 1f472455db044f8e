import type { ComponentType } from 'react';
import { Curvature } from './curvature/Curvature';
import { Descent } from './descent/Descent';
import { Lasso } from './lasso/Lasso';
import { Sampling } from './sampling/Sampling';
import { Fitting } from './fitting/Fitting';
import { Keys } from './keys/Keys';
import { NelderMead } from './nelder-mead/NelderMead';
import { Ridge } from './ridge/Ridge';
import { Metropolis } from './metropolis/Metropolis';
import { Proposals } from './proposals/Proposals';
import { Race } from './race/Race';
import { Score } from './score/Score';

export interface Section {
  /** Its address, after `#/learn/`. Links rely on it. */
  id: string;
  title: string;
  Body: ComponentType;
}

export const SECTIONS: Section[] = [
  { id: 'fitting', title: 'Fitting is minimizing', Body: Fitting },
  { id: 'ridge', title: 'Ridge adds a price', Body: Ridge },
  { id: 'lasso', title: 'Why the lasso reaches zero', Body: Lasso },
  { id: 'nelder-mead', title: 'Finding the bottom with values alone', Body: NelderMead },
  { id: 'descent', title: 'Gradient descent and momentum', Body: Descent },
  { id: 'curvature', title: 'With slopes and curvature', Body: Curvature },
  { id: 'keys', title: 'A key is a point too', Body: Keys },
  { id: 'metropolis', title: 'One Metropolis step', Body: Metropolis },
  { id: 'proposals', title: 'Timid and bold proposals', Body: Proposals },
  { id: 'race', title: 'The two rules race', Body: Race },
  { id: 'score', title: 'The score was wrong', Body: Score },
  { id: 'sampling', title: 'How sure is a fit?', Body: Sampling },
];
