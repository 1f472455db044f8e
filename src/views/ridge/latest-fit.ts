import { createContext } from 'react';
import type { CurrentFit } from '../../figures/ridge/current-fit';

/** The tables follow a moment after the settings, but hooks and exports do not wait. Undefined while the fit is stale. */
export const LatestFit = createContext<CurrentFit | undefined>(undefined);
