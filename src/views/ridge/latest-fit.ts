import { createContext } from 'react';
import type { Standing } from '../../figures/ridge/standing';

/** The tables follow a moment after the settings, but hooks and exports do not wait. Nothing, while the fit is stale. */
export const LatestStanding = createContext<Standing | undefined>(undefined);
