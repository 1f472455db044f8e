import { lazy, type ComponentType } from 'react';
import type { StoreApi } from 'zustand';
import { script } from '../../worker/files/script';
import { patiently } from '../../worker/patience';
import type { ViewStores } from './view-stores';

export interface PageProps {
  stores: ViewStores;
  section: StoreApi<{ id?: string }>;
}

type Page = ComponentType<PageProps>;

/** A page never asks twice for one script, so the only way to try again is to reload. */
export const lazyPage = (load: () => Promise<{ default: Page }>): Page =>
  lazy(() => patiently(script(load()), () => location.reload()));
