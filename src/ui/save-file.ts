const DOWNLOAD_START_MS = 10_000;

export function saveFile(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_START_MS);
}

export const fileNameFor = (title: string, extension: string): string =>
  `ridgewalk-${title
    .toLowerCase()
    .replace(/λ/g, 'lambda')
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/-$/, '')}.${extension}`;
