import { createRoot } from 'react-dom/client';
import { follow } from '../state/settings';
import '../ui/styles/index.css';
import { App } from './App';
import { readLink } from './link';
import { startNavigation } from './navigation';
import { workOffline } from './offline';
import { PAGES } from './pages';

// The line would otherwise be idle while saved work is read.
PAGES[readLink(location.hash).view].preload();
follow(
  ({ theme }) => theme,
  (theme) => (document.documentElement.dataset.theme = theme),
);
workOffline();
void startNavigation().then(() =>
  createRoot(document.getElementById('root') as HTMLElement).render(<App />),
);
