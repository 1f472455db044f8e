import { Suspense, useCallback, useEffect, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { Notice } from '../ui/feedback/Notice';
import { OpenSection } from '../figures/shared/LearnLink';
import { RestoreOffers } from '../figures/shared/restore-offers';
import { ErrorBoundary } from './frame/ErrorBoundary';
import { Footer } from './frame/Footer';
import { Header } from './frame/Header';
import { VIEWS } from './link';
import type { Notices, Topic } from './notices';
import { OverdueNotice } from './frame/OverdueNotice';
import { lazyPage } from './pages/lazy-page';
import { prefetchForDecode, withChart } from './pages/prefetch';
import type { Shell } from './shell';

const PAGES = {
  decode: lazyPage(() => {
    prefetchForDecode();
    return import('./pages/DecodePage');
  }),
  ridge: lazyPage(() => withChart(import('./pages/RidgePage'))),
  optimizers: lazyPage(() => withChart(import('./pages/OptimizersPage'))),
  learn: lazyPage(() => withChart(import('./pages/LearnPage'))),
};

function NoticeList({ notices }: { notices: Notices }): ReactNode {
  return Object.entries(useStore(notices)).map(
    ([topic, notice]) =>
      notice && (
        <Notice key={topic} tone="warning" message={notice.message}>
          {notice.action && <button onClick={notice.action.run}>{notice.action.label}</button>}
          <button onClick={() => notices.notify(topic as Topic, null)}>Dismiss</button>
        </Notice>
      ),
  );
}

/** Apart from `App`, so that a new offer draws only the buttons that show it. */
function WithOffers({ shell, children }: { shell: Shell; children: ReactNode }): ReactNode {
  return <RestoreOffers value={useStore(shell.persistence.offers)}>{children}</RestoreOffers>;
}

export function App({ shell }: { shell: Shell }): ReactNode {
  const view = useStore(shell.persistence.view);
  const { stores, generation } = useStore(shell.views);
  const Page = PAGES[view];
  const openSection = useCallback((id: string) => shell.persistence.goTo('learn', id), [shell]);
  useEffect(() => void (document.title = `${VIEWS[view]} · Ridgewalk`), [view]);
  return (
    <WithOffers shell={shell}>
      <Header shell={shell} />
      <main>
        <div className="page-notices">
          <NoticeList notices={shell.notices} />
        </div>
        <OverdueNotice />
        <ErrorBoundary key={`${view} ${generation}`}>
          <Suspense>
            <OpenSection value={openSection}>
              <Page stores={stores} section={shell.persistence.section} />
            </OpenSection>
          </Suspense>
        </ErrorBoundary>
      </main>
      <Footer shell={shell} />
    </WithOffers>
  );
}
