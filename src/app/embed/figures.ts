import { lazyPage } from '../pages/lazy-page';

export const FIGURES = {
  decode: lazyPage(() => import('./DecodeFigure')),
  ridge: lazyPage(() => import('./RidgeFigure')),
  optimizers: lazyPage(() => import('./OptimizersFigure')),
};
