import { expect, test, vi } from 'vitest';
import { createHost } from '../../src/worker/host';
import { SharedWorkers } from '../../src/worker/shared-workers';

const JOBS = {
  count: async () =>
    async function* (from) {
      for (let i = from; ; i++) yield i;
    },
  stuck: () => new Promise(() => {}),
  broken: () => Promise.reject(new Error('no script')),
};

function setUp() {
  const made = [];
  const workers = new SharedWorkers((crash) => {
    const { start, next, cancel } = createHost(JOBS);
    const worker = { crash, isClosed: false };
    made.push(worker);
    return {
      host: { start: async (...given) => start(...given), next, cancel: async (id) => cancel(id) },
      started: Promise.resolve(),
      close: () => (worker.isClosed = true),
    };
  });
  return { made, workers, use: (onCrash = () => {}) => workers.spawn(onCrash) };
}

test('an idle worker is used again, until all are closed', () => {
  const { made, workers, use } = setUp();
  use().close();
  use().close();
  expect(made.map(({ isClosed }) => isClosed)).toEqual([false]);
  workers.close();
  expect(made[0].isClosed).toBe(true);
});

test('seven users share three workers, and each hears only its own run', async () => {
  const { made, use } = setUp();
  const users = Array.from({ length: 7 }, () => use());
  await Promise.all(users.map(({ host }, i) => host.start(1, 'count', 10 * i)));
  users.shift().close();
  const replies = await Promise.all(users.map(({ host }) => host.next(1)));
  expect(replies.map(({ batch }) => batch)).toEqual([10, 20, 30, 40, 50, 60]);
  expect(made).toHaveLength(3);
});

test('a retry does not get the worker that is stuck', async () => {
  const { made, use } = setUp();
  const first = use();
  await first.host.start(1, 'stuck');
  void first.host.next(1);
  vi.setSystemTime(Date.now() + 5_000);
  first.close();
  use();
  vi.useRealTimers();
  expect(made.map(({ isClosed }) => isClosed)).toEqual([true, false]);
});

test('a worker that has failed or crashed is not handed out again', async () => {
  const { made, use } = setUp();
  const first = use();
  await first.host.start(1, 'broken');
  await first.host.next(1);
  first.close();
  const heard = [];
  const second = use((message) => (heard.push(message), second.close()));
  made[1].crash('stopped');
  use();
  expect(heard).toEqual(['stopped']);
  expect(made.map(({ isClosed }) => isClosed)).toEqual([true, true, false]);
});
