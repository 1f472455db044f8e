/**
 * A browser opens a dropped file in place of the page, unless the page claims it. This turns every
 * file down at the document; a view that wants it says so afterwards, at the window (`useFileDrop`).
 */
export function refuseStrayDrops(): void {
  for (const type of ['dragenter', 'dragover', 'drop'] as const)
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.dataTransfer.dropEffect = 'none';
    });
}
