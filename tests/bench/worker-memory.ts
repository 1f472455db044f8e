import type { Browser } from '@playwright/test';

/** Heap and array buffers of the largest worker, in MB. Playwright has no session for a worker. */
export async function largestWorkerMegabytes(browser: Browser) {
  const session = await browser.newBrowserCDPSession();
  const { targetInfos } = await session.send('Target.getTargets');
  let largest = 0;
  for (const { targetId } of targetInfos.filter(({ type }) => type === 'worker')) {
    const { sessionId } = await session.send('Target.attachToTarget', { targetId });
    // The worker sends events of its own as well, which have no id.
    const reply = new Promise((resolve) =>
      session.on('Target.receivedMessageFromTarget', (event) => {
        const { id, result } = JSON.parse(event.message);
        if (id && event.sessionId === sessionId) resolve(result);
      }),
    );
    await session.send('Target.sendMessageToTarget', {
      sessionId,
      message: '{"id":1,"method":"Runtime.getHeapUsage"}',
    });
    const { totalSize, backingStorageSize } = await reply;
    largest = Math.max(largest, (totalSize + backingStorageSize) / 1e6);
  }
  await session.detach();
  return largest;
}
