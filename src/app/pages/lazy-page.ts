import { lazy, type ComponentType } from 'react';
import { script } from '../../worker/files/script';
import { patiently } from '../../worker/patience';
import type { ViewStores } from './view-stores';

type Page = ComponentType<{ stores: ViewStores }>;

/** A page never asks twice for one script, so the only way to try again is to reload. */
export const lazyPage = (load: () => Promise<{ default: Page }>): Page =>
  lazy(() => patiently(script(load()), () => location.reload()));
