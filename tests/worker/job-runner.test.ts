import { expose, wrap } from 'comlink';
import { afterEach, expect, test, vi } from 'vitest';
import { InputError } from '../../src/core/input-error';
import { createHost } from '../../src/worker/host';
import { JobRunner } from '../../src/worker/job-runner';

const pause = (ms = 30) => new Promise((resolve) => setTimeout(resolve, ms));

/** Real Comlink and a real host over a message channel, with a job that counts from its input. */
function setUp() {
  const made = [];
  const workers = [];
  async function* count(from) {
    if (from < 0) throw new InputError('Too low.', 3);
    for (let n = from; n < from + 100;) {
      made.push(n);
      n += (yield n) ?? 1;
    }
  }
  const runner = new JobRunner(
    (crash) => {
      const { port1, port2 } = new MessageChannel();
      expose(createHost({ count: async () => count }), port1);
      workers.push({ crash, freeze: () => port1.close() });
      return { host: wrap(port2), started: Promise.resolve(), close: () => port2.close() };
    },
    async () => {},
  );
  const heard = [];
  const start = (from, onBatch = () => undefined) =>
    runner.start('count', from, {
      onBatch: (n) => (heard.push(n), onBatch(n)),
      onFailure: (failure) => heard.push(failure),
      onDone: () => heard.push('done'),
    });
  return { runner, start, made, heard, workers };
}
const never = () => new Promise(() => {});

afterEach(() => vi.useRealTimers());

test('batches stream in order, and each answers the demand before it', async () => {
  const { start, heard } = setUp();
  start(0, () => 40);
  await expect.poll(() => heard).toEqual([0, 40, 80, 'done']);
});

test('a job makes nothing while its reader is busy', async () => {
  const { start, made } = setUp();
  start(0, (n) => (n === 2 ? never() : 1));
  await expect.poll(() => made).toEqual([0, 1, 2]);
  await pause();
  expect(made).toEqual([0, 1, 2]);
});

test('a cancelled job stops and is not heard from', async () => {
  const { runner, start, made, heard } = setUp();
  start(0, (n) => void (n === 1 && runner.cancel()));
  await expect.poll(() => heard).toEqual([0, 1]);
  await pause();
  expect([made, heard]).toEqual([
    [0, 1],
    [0, 1],
  ]);
});

test('a batch that is already on its way when a run is replaced is dropped', async () => {
  const { start, made, heard } = setUp();
  made.push = (n) => {
    if (n === 1) start(500, () => 100);
    return 0;
  };
  start(0);
  await expect.poll(() => heard).toEqual([0, 500, 'done']);
});

test('bad input comes back as data', async () => {
  const { start, heard } = setUp();
  start(-1);
  await expect.poll(() => heard).toEqual([{ kind: 'input', message: 'Too low.', position: 3 }]);
});

test('a crash is reported once, and a retry gets a new worker', async () => {
  const { start, heard, workers } = setUp();
  start(0, never);
  await expect.poll(() => heard).toEqual([0]);
  workers[0].crash();
  workers[0].crash();
  start(7, () => 100);
  await expect
    .poll(() => heard)
    .toEqual([0, expect.objectContaining({ kind: 'fault' }), 7, 'done']);
  expect(workers).toHaveLength(2);
});

test('a worker that does not answer a cancellation is replaced', async () => {
  const { start, heard, workers } = setUp();
  start(0, never);
  await expect.poll(() => heard).toEqual([0]);
  workers[0].freeze();
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  start(7, () => 100);
  await vi.advanceTimersByTimeAsync(0);
  vi.advanceTimersByTime(5_000);
  vi.useRealTimers();
  await expect.poll(() => heard).toEqual([0, 7, 'done']);
});
