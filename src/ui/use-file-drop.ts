import { useEffect, useState } from 'react';

/** Takes a file dropped anywhere on the page, and tells whether one is being dragged over it. */
export function useFileDrop(onFile: (file: File) => void): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(
        event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null),
      );
      if (event.type === 'drop' && event.dataTransfer.files[0]) onFile(event.dataTransfer.files[0]);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, handle, listening);
    return (): void => listening.abort();
  }, [onFile]);
  return isOver;
}
