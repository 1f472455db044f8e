import { Suspense, useEffect, type ReactNode } from 'react';
import { notify, useNotices, type Topic } from '../state/notices';
import { Notice } from '../ui/Notice';
import { ErrorBoundary } from './ErrorBoundary';
import { Footer } from './Footer';
import { Header } from './Header';
import { lazyView } from './lazy-view';
import { VIEWS } from './link';
import { useView } from './navigation';
import { OverdueNotice } from './OverdueNotice';

const PAGES = {
  decode: lazyView(() => import('../views/decode/DecodeView')),
  ridge: lazyView(() => import('../views/ridge/RidgeView')),
  optimizers: lazyView(() => import('../views/optimizers/OptimizersView')),
};

function Notices(): ReactNode {
  return Object.entries(useNotices()).map(
    ([topic, notice]) =>
      notice && (
        <Notice key={topic} tone="warning" message={notice.message}>
          {notice.action && <button onClick={notice.action.run}>{notice.action.label}</button>}
          <button onClick={() => notify(topic as Topic, null)}>Dismiss</button>
        </Notice>
      ),
  );
}

export function App(): ReactNode {
  const view = useView();
  const Page = PAGES[view];
  useEffect(() => void (document.title = `${VIEWS[view]} · Ridgewalk`), [view]);
  return (
    <>
      <Header />
      <main>
        <Notices />
        <OverdueNotice />
        <ErrorBoundary key={view}>
          <Suspense>
            <Page />
          </Suspense>
        </ErrorBoundary>
      </main>
      <Footer />
    </>
  );
}
