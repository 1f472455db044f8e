import { useRef, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { createSettings } from '../../state/settings/store';
import { defaultInputs } from '../../state/settings/inputs';
import { Notice } from '../../ui/feedback/Notice';
import { spawnWorker } from '../../worker/spawn';
import { readLink, writeLink } from '../link';
import { ViewStores } from '../pages/view-stores';
import { withLink } from '../persistence/address-bar';
import type { Tool } from './embed-link';
import { fillScreen, Stage } from './Stage';

/** The page for `embed=1`. Its settings come from the link alone, and are tied to no storage. */
export function Embed({ tool, hash }: { tool: Tool; hash: string }): ReactNode {
  const stage = useRef<HTMLDivElement>(null);
  const [{ settings, stores, faults }] = useState(() => {
    const link = readLink(hash);
    const own = createSettings(withLink(defaultInputs(), link.settings));
    return { settings: own, stores: new ViewStores(own, spawnWorker), faults: link.faults };
  });
  const whole = useStore(settings, (inputs) => writeLink(tool, inputs));
  function toggleFullScreen(): void {
    if (document.fullscreenElement) void document.exitFullscreen();
    else fillScreen(stage.current);
  }
  return (
    <main>
      <Stage ref={stage} tool={tool} stores={stores}>
        {document.fullscreenEnabled && (
          <button className="quiet" onClick={toggleFullScreen}>
            Full screen
          </button>
        )}
        <a href={whole} target="_blank" rel="noreferrer">
          Open in Ridgewalk
        </a>
        {faults.length > 0 && (
          <Notice
            tone="warning"
            message={`This link could not be followed in full. ${faults.join(' ')}`}
          />
        )}
      </Stage>
    </main>
  );
}
