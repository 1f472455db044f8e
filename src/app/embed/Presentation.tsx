import { useEffect, useRef, useState, type ReactNode } from 'react';
import { createSettings } from '../../state/settings/store';
import type { Inputs } from '../../state/settings/inputs';
import { spawnWorker } from '../../worker/spawn';
import { ViewStores } from '../pages/view-stores';
import type { Tool } from './embed-link';
import { fillScreen, Stage } from './Stage';

interface Props {
  tool: Tool;
  inputs: Inputs;
  original: ViewStores;
  onClose(): void;
}

/** Works on a copy of the inputs, the user's files included, so that a lecture changes nothing saved. */
export default function Presentation({ tool, inputs, original, onClose }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const stage = useRef<HTMLDivElement>(null);
  const [stores] = useState(() => new ViewStores(createSettings(inputs), spawnWorker, original));
  useEffect(() => {
    dialog.current?.showModal();
    fillScreen(stage.current);
    const closeWithFullScreen = (): void => {
      if (!document.fullscreenElement) dialog.current?.close();
    };
    document.addEventListener('fullscreenchange', closeWithFullScreen);
    return (): void => {
      document.removeEventListener('fullscreenchange', closeWithFullScreen);
      stores.dispose();
    };
  }, [stores]);
  return (
    <dialog ref={dialog} className="presentation" aria-label="Presentation" onClose={onClose}>
      <Stage ref={stage} tool={tool} stores={stores}>
        <button className="quiet" onClick={() => dialog.current?.close()}>
          Close
        </button>
      </Stage>
    </dialog>
  );
}
