/** A download is given up once it has been silent this long, however long it has run. */
export const STALL_MS = 15_000;

/** Why a file did not come, as the end of a sentence that begins with its name. */
function reason(hasStalled: boolean): string {
  if (!navigator.onLine)
    return 'is not on this device yet, and you are offline. Connect once to get it.';
  return hasStalled
    ? 'could not be downloaded: the connection stalled.'
    : 'could not be downloaded.';
}

/** Fetches one of the app's own files whole. Any failure has one plain message, about `what`. */
export async function download(
  what: string,
  url: string,
  onProgress: (bytes: number) => void,
): Promise<Blob> {
  const stall = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  function expectMore(): void {
    clearTimeout(timer);
    timer = setTimeout(() => stall.abort(), STALL_MS);
  }
  try {
    expectMore();
    // The browser's cache must ask the host first, or a retry could get the same bad copy.
    const response = await fetch(url, { cache: 'no-cache', signal: stall.signal });
    if (!response.ok || !response.body) throw new Error(`Status ${response.status}`);
    const reader = response.body.getReader();
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    for (let bytes = 0; ;) {
      expectMore();
      onProgress(bytes);
      const { value } = await reader.read();
      if (!value) return new Blob(chunks);
      chunks.push(value);
      bytes += value.length;
    }
  } catch (cause) {
    throw new Error(`The ${what} ${reason(stall.signal.aborted)}`, { cause });
  } finally {
    clearTimeout(timer);
  }
}
