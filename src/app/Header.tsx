import type { MouseEvent, ReactNode } from 'react';
import { notify } from '../state/notices';
import { useSettings, type Inputs } from '../state/settings';
import { CopyButton } from '../ui/CopyButton';
import { VIEWS, writeLink, type View } from './link';
import { goTo, useView } from './navigation';

function leftBehind(view: View, { lexiconFile, data, problem }: Inputs): string | undefined {
  if (view === 'decode') return lexiconFile ? 'lexicon' : undefined;
  return data === 'own' && (view === 'ridge' || problem === 'ridge') ? 'table' : undefined;
}

function linkToShare(view: View, hidesAnswer: boolean): string {
  const inputs = useSettings.getState();
  const missing = leftBehind(view, inputs);
  if (missing) {
    notify('link', {
      message: `The link has your settings, but it cannot carry your ${missing}. Send that file with it.`,
    });
  }
  return (
    location.href.replace(/#.*/s, '') +
    writeLink(view, hidesAnswer ? { ...inputs, plain: '', clue: [], covered: true } : inputs)
  );
}

export function Header(): ReactNode {
  const current = useView();
  const hasAnswer = useSettings(({ plain }) => plain !== '');
  const open = (event: MouseEvent, view: View): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    goTo(view);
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
          <CopyButton label="Copy without answer" text={() => linkToShare(current, true)} />
        )}
        <CopyButton label="Copy link" text={() => linkToShare(current, false)} />
      </div>
    </header>
  );
}
