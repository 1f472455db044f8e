import type { Browser } from '@playwright/test';

/** Heap and array buffers of the largest worker, in MB. Playwright has no session for a worker. */
export async function largestWorkerMegabytes(browser: Browser) {
  const session = await browser.newBrowserCDPSession();
  const { targetInfos } = await session.send('Target.getTargets');
  let largest = 0;
  for (const { targetId } of targetInfos.filter(({ type }) => type === 'worker')) {
    const { sessionId } = await session.send('Target.attachToTarget', { targetId });
    const reply = new Promise((resolve) =>
      session.once('Target.receivedMessageFromTarget', resolve),
    );
    await session.send('Target.sendMessageToTarget', {
      sessionId,
      message: '{"id":1,"method":"Runtime.getHeapUsage"}',
    });
    const { result } = JSON.parse((await reply).message);
    // A worker that is only just starting has no heap to report.
    if (result) largest = Math.max(largest, (result.totalSize + result.backingStorageSize) / 1e6);
  }
  await session.detach();
  return largest;
}
