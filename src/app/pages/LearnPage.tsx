import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import LearnView from '../../views/learn/LearnView';
import { writeLink } from '../link';
import type { PageProps } from './lazy-page';

export default function LearnPage({ section }: PageProps): ReactNode {
  return <LearnView section={useStore(section)} linkTo={writeLink} />;
}
