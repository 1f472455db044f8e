import { createRoot } from 'react-dom/client';
import { follow } from '../state/settings';
import '../ui/styles/index.css';
import { App } from './App';
import { startNavigation } from './navigation';
import { workOffline } from './offline';
import { refuseStrayDrops } from './stray-drops';

follow(
  ({ theme }) => theme,
  (theme) => (document.documentElement.dataset.theme = theme),
);
workOffline();
refuseStrayDrops();
void startNavigation().then(() =>
  createRoot(document.getElementById('root') as HTMLElement).render(<App />),
);
