import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { AppFiles } from '../../src/worker/files/app-files';
import { STALL_MS } from '../../src/worker/files/download';
import { noteMovement, overdue, OVERDUE_MS, withRetryOffer } from '../../src/worker/retry-offer';

const FILE = { path: 'model/a-1.bin', bytes: 4 };

/** A host whose bodies come a byte at a time, as the test sends them. */
function setUp() {
  const bodies = [];
  vi.stubGlobal('navigator', { onLine: true });
  vi.stubGlobal('fetch', async (_url, { signal }) => {
    const start = (body) => {
      bodies.push(body);
      signal.addEventListener('abort', () => body.error(signal.reason));
    };
    return new Response(new ReadableStream({ start }));
  });
  async function send(bytes, gapMs = 0) {
    for (let i = 0; i < bytes; i++) {
      await vi.advanceTimersByTimeAsync(gapMs);
      bodies.at(-1).enqueue(new Uint8Array(1));
    }
    await vi.advanceTimersByTimeAsync(0);
  }
  return { files: new AppFiles('app/'), bodies, send, end: () => bodies.at(-1).close() };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('a slow download is not cut, shows its progress, and serves everyone who asks', async () => {
  const { files, bodies, send, end } = setUp();
  const first = files.model(FILE);
  await send(3, STALL_MS - 1);
  expect(await files.progress([FILE])).toBe(0.75);
  const second = files.model(FILE);
  await send(1, STALL_MS - 1);
  end();
  for (const blob of [await first, await second, await files.model(FILE)])
    expect(blob.size).toBe(4);
  expect(bodies).toHaveLength(1);
});

test('neither a stalled download nor one of the wrong size is remembered', async () => {
  const { files, send, end } = setUp();
  const attempt = () =>
    files.model(FILE).then(
      ({ size }) => size,
      ({ message }) => message,
    );

  const stalled = attempt();
  await send(1);
  await vi.advanceTimersByTimeAsync(STALL_MS);
  expect(await stalled).toContain('the connection stalled');

  const short = attempt();
  await send(3);
  end();
  expect(await short).toContain('3 bytes came instead of 4');

  const whole = attempt();
  await send(4);
  end();
  expect(await whole).toBe(4);
});

test('a wait is overdue only while nothing moves, and no longer once it is cancelled', () => {
  const abort = new AbortController();
  void withRetryOffer(new Promise(() => {}), () => {}, abort.signal);
  vi.advanceTimersByTime(OVERDUE_MS - 1);
  noteMovement();
  vi.advanceTimersByTime(OVERDUE_MS - 1);
  expect(overdue.getState()).toHaveLength(0);
  vi.advanceTimersByTime(1);
  expect(overdue.getState()).toHaveLength(1);
  abort.abort();
  expect(overdue.getState()).toHaveLength(0);
});
