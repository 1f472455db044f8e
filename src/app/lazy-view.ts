import { lazy, type ComponentType } from 'react';
import { script } from '../worker/files/script';
import { patiently } from '../worker/patience';

/** A page never asks twice for one script, so the only way to try again is to reload. */
export const lazyView = (load: () => Promise<{ default: ComponentType }>): ComponentType =>
  lazy(() => patiently(script(load()), () => location.reload()));
