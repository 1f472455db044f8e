import { lazy, type ComponentType } from 'react';
import type { StoreApi } from 'zustand';
import { script } from '../../core/script';
import { withRetryOffer } from '../../worker/retry-offer';
import type { ViewStores } from './view-stores';

export interface PageProps {
  stores: ViewStores;
  section: StoreApi<{ id?: string; isReturn?: boolean }>;
}

/** A page never asks twice for one script, so the only way to try again is to reload. */
export const lazyPage = <Props = PageProps>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> => lazy(() => withRetryOffer(script(load()), () => location.reload()));
