import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { cached } from '../../core/cached';
import type { ViewStores } from './view-stores';
import LearnView from '../../views/learn/LearnView';
import { writeLink } from '../link';
import type { PageProps } from './lazy-page';

/** Clearing saved data replaces the stores, and so forgets these too. */
const memories = cached<ViewStores, Map<string, unknown>>(() => new Map());

export default function LearnPage({ stores, section }: PageProps): ReactNode {
  return <LearnView section={useStore(section)} memory={memories(stores)} linkTo={writeLink} />;
}
