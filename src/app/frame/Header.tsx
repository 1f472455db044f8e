import type { MouseEvent, ReactNode } from 'react';
import { useStore } from 'zustand';
import { CopyButton } from '../../ui/controls/CopyButton';
import { isPlainClick } from '../../ui/plain-click';
import { VIEWS, type View } from '../link';
import { linkToShare } from '../share';
import type { Shell } from '../shell';

export function Header({ shell }: { shell: Shell }): ReactNode {
  const { settings, persistence, notices } = shell;
  const current = useStore(persistence.view);
  const hasAnswer = useStore(settings, ({ plain }) => plain !== '');
  const share = (hidesAnswer: boolean): string => {
    if (current === 'learn') return location.href;
    const { link, warning } = linkToShare(location.href, current, settings.getState(), hidesAnswer);
    notices.notify('link', warning ? { message: warning } : null);
    return link;
  };
  const open = (event: MouseEvent, view: View): void => {
    if (!isPlainClick(event)) return;
    event.preventDefault();
    persistence.goTo(view);
  };
  return (
    <header className="masthead">
      <span className="brand">
        <img src="icon.svg" alt="" width={26} height={26} />
        Ridgewalk
      </span>
      <nav aria-label="Views">
        {(Object.keys(VIEWS) as View[]).map((view) => (
          <a
            key={view}
            href={`#/${view}`}
            aria-current={view === current ? 'page' : undefined}
            onClick={(event) => open(event, view)}
          >
            {VIEWS[view]}
          </a>
        ))}
      </nav>
      <div className="row">
        {current === 'decode' && hasAnswer && (
          <CopyButton label="Copy without answer" text={() => share(true)} />
        )}
        <CopyButton label="Copy link" text={() => share(false)} />
      </div>
    </header>
  );
}
