import { useEffect, useState } from 'react';

/** Takes a file dropped anywhere on the page but a `data-drop-zone`, and tells whether one is being dragged over it. */
export function useFileDrop(onFile: (file: File) => void): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.dataTransfer.dropEffect = 'copy';
      if (event.target instanceof Element && event.target.closest('[data-drop-zone]'))
        return setOver(false);
      setOver(event.type === 'dragleave' ? event.relatedTarget !== null : event.type !== 'drop');
      if (event.type === 'drop' && event.dataTransfer.files[0]) onFile(event.dataTransfer.files[0]);
    };
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, handle, listening);
    return (): void => listening.abort();
  }, [onFile]);
  return isOver;
}
