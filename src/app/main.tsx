import { createRoot } from 'react-dom/client';
import '../ui/styles/index.css';
import { App } from './App';
import { workOffline } from './offline';
import { createShell } from './shell';
import { refuseStrayDrops } from './stray-drops';

const shell = createShell();
const { dataset } = document.documentElement;
const showTheme = (): void => {
  const { theme } = shell.settings.getState();
  if (dataset.theme !== theme) dataset.theme = theme;
};

showTheme();
shell.settings.subscribe(showTheme);
workOffline(shell.notices.notify);
refuseStrayDrops();
void shell
  .start()
  .then(() =>
    createRoot(document.getElementById('root') as HTMLElement).render(<App shell={shell} />),
  );
