import { createRoot } from 'react-dom/client';
import '../ui/styles/index.css';
import { App } from './App';
import { asksForEmbed, isTool, type Tool } from './embed/embed-link';
import { readLink } from './link';
import { workOffline } from './offline';
import { prefetchForDecode } from './pages/prefetch';
import { createShell } from './shell';
import { refuseStrayDrops } from './stray-drops';

const root = createRoot(document.getElementById('root') as HTMLElement);

async function startApp(): Promise<void> {
  if (readLink(location.hash).view === 'decode') prefetchForDecode();
  const shell = createShell();
  const { dataset } = document.documentElement;
  const showTheme = (): void => {
    const { theme } = shell.settings.getState();
    if (dataset.theme !== theme) dataset.theme = theme;
  };

  showTheme();
  shell.settings.subscribe(showTheme);
  workOffline(shell.notices.notify);
  await shell.start();
  root.render(<App shell={shell} />);
}

async function startEmbed(tool: Tool): Promise<void> {
  const { Embed } = await import('./embed/Embed');
  root.render(<Embed tool={tool} hash={location.hash} />);
}

function embeddedTool(): Tool | undefined {
  const { view } = readLink(location.hash);
  return asksForEmbed(location.hash) && isTool(view) ? view : undefined;
}

const tool = embeddedTool();
// An embed reads its link once, and saved work must never follow an embed's link.
addEventListener('popstate', (event) => {
  if (!tool && !embeddedTool()) return;
  event.stopImmediatePropagation();
  location.reload();
});
refuseStrayDrops();
void (tool ? startEmbed(tool) : startApp());
