import type { Browser } from '@playwright/test';

/** Heap and array buffers of the largest worker, in MB. Playwright has no session for a worker. */
export async function largestWorkerMegabytes(browser: Browser, { collectsGarbage = false } = {}) {
  const session = await browser.newBrowserCDPSession();
  const { targetInfos } = await session.send('Target.getTargets');
  let [largest, calls] = [0, 0];
  async function call(sessionId: string, method: string) {
    const id = ++calls;
    const reply = new Promise((resolve) =>
      session.on('Target.receivedMessageFromTarget', (event) => {
        const message = JSON.parse(event.message);
        if (message.id === id) resolve(message.result);
      }),
    );
    await session.send('Target.sendMessageToTarget', {
      sessionId,
      message: JSON.stringify({ id, method }),
    });
    return reply;
  }
  for (const { targetId } of targetInfos.filter(({ type }) => type === 'worker')) {
    const { sessionId } = await session.send('Target.attachToTarget', { targetId });
    if (collectsGarbage) await call(sessionId, 'HeapProfiler.collectGarbage');
    const { totalSize, backingStorageSize } = await call(sessionId, 'Runtime.getHeapUsage');
    largest = Math.max(largest, (totalSize + backingStorageSize) / 1e6);
  }
  await session.detach();
  return largest;
}
