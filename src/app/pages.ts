import { lazy, type ComponentType } from 'react';
import { script } from '../worker/files/script';
import { patiently } from '../worker/patience';
import type { View } from './link';

type PageModule = { default: ComponentType };

interface Page {
  Content: ComponentType;
  /** Fetches the script ahead of the first render, which reports any failure. */
  preload(): void;
}

/** A page never asks twice for one script, so the only way to try again is to reload. */
function lazyPage(fetchScript: () => Promise<PageModule>): Page {
  let loading: Promise<PageModule> | undefined;
  const load = (): Promise<PageModule> =>
    (loading ??= patiently(script(fetchScript()), () => location.reload()));
  return { Content: lazy(load), preload: () => void load().catch(() => {}) };
}

export const PAGES: Record<View, Page> = {
  decode: lazyPage(() => import('../views/decode/DecodeView')),
  ridge: lazyPage(() => import('../views/ridge/RidgeView')),
  optimizers: lazyPage(() => import('../views/optimizers/OptimizersView')),
};
