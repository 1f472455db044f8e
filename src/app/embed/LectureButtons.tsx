import { lazy, Suspense, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useStore } from 'zustand';
import { CopyButton } from '../../ui/controls/CopyButton';
import { ErrorBoundary } from '../frame/ErrorBoundary';
import { VIEWS } from '../link';
import { leftBehind, linkToShare } from '../share';
import type { Shell } from '../shell';
import { embedCode, isTool } from './embed-link';

const Presentation = lazy(() => import('./Presentation'));

export function LectureButtons({ shell }: { shell: Shell }): ReactNode {
  const { settings, persistence, notices } = shell;
  const view = useStore(persistence.view);
  const [presented, setPresented] = useState<typeof view>();
  if (presented && presented !== view) setPresented(undefined);
  const isOwnTable = useStore(settings, (inputs) => leftBehind(view, inputs) === 'table');
  if (!isTool(view)) return null;
  function code(): string {
    const { link, warning } = linkToShare(location.href, view, settings.getState(), false);
    notices.notify('link', warning ? { message: warning } : null);
    return embedCode(link, `${VIEWS[view]} · Ridgewalk`);
  }
  const close = (): void => setPresented(undefined);
  return (
    <div className="row">
      <button onClick={() => setPresented(view)}>Present</button>
      {isOwnTable ? (
        <span>An embed cannot carry your table.</span>
      ) : (
        <CopyButton label="Copy embed code" text={code} />
      )}
      {presented && (
        <ErrorBoundary>
          <Suspense>
            {createPortal(
              <Presentation
                tool={view}
                inputs={settings.getState()}
                original={shell.views.getState().stores}
                onClose={close}
              />,
              document.body,
            )}
          </Suspense>
        </ErrorBoundary>
      )}
    </div>
  );
}
