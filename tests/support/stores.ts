import { openAsBlob } from 'node:fs';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Blob, File } from 'node:buffer';
import { MessageChannel } from 'node:worker_threads';
import { expose, wrap } from 'comlink';
import { expect, onTestFinished } from 'vitest';
import { createDecodeStore } from '../../src/state/decode';
import { createOptimizersStore } from '../../src/state/optimizers';
import { createRidgeStore } from '../../src/state/ridge';
import { createSettings } from '../../src/state/settings/store';
import { createHost } from '../../src/worker/host';
import { JOBS } from '../../src/worker/jobs';

const publicFile = async (path) => new Blob([await readFile(join('public', path))]);
const FILES = {
  model: ({ path }) => publicFile(path),
  example: publicFile,
  progress: async () => 0,
};

/** The real jobs behind real Comlink, in this process. Unlike workers, they share what their modules cache. */
export function inProcessWorkers(jobs = JOBS) {
  const workers = {
    /** How to crash each worker that has not been closed, by the name of its latest job. */
    alive: new Map(),
    started: [],
    requests: 0,
    crash: (job) => [...workers.alive].find(([, name]) => name === job)[0]('It crashed.'),
    spawn(onCrash) {
      const { port1, port2 } = new MessageChannel();
      const host = createHost(jobs);
      host.connect(FILES);
      const start = (id, name, input) => {
        workers.started.push(name);
        if (workers.alive.has(onCrash)) workers.alive.set(onCrash, name);
        host.start(id, name, input);
      };
      const next = (id, demand) => (workers.requests++, host.next(id, demand));
      expose({ ...host, start, next }, port1);
      workers.alive.set(onCrash, undefined);
      const close = () => (workers.alive.delete(onCrash), port2.close());
      return { host: wrap(port2), started: Promise.resolve(), close };
    },
  };
  return workers;
}

/** The book's score races a paste as it stands, which spares a test the solver and its large model. */
export const BOOK_RACE = { score: 'chapter', 'race-as-pasted': true };
export const SOLVER_NEVER_COMES = { ...JOBS, solve: () => new Promise(() => {}) };

/** Every view's store on one set of settings. None is active yet, and all end with the test. */
export function makeStores(inputs = {}, jobs = JOBS) {
  const settings = createSettings(inputs);
  const workers = inProcessWorkers(jobs);
  const decode = createDecodeStore(settings, workers.spawn);
  const ridge = createRidgeStore(settings, workers.spawn);
  const optimizers = createOptimizersStore(settings, workers.spawn, ridge);
  onTestFinished(() => [decode, ridge, optimizers].forEach((store) => store.dispose()));
  return { settings, workers, decode, ridge, optimizers };
}

/** The first state, from now on, that passes the test. */
export const when = (store, test) =>
  new Promise((resolve) => {
    const stop = store.subscribe(check);
    function check() {
      if (!test(store.getState())) return;
      stop();
      resolve(store.getState());
    }
    check();
  });

export const pause = (ms = 80) => new Promise((resolve) => setTimeout(resolve, ms));

/** Holds that the workers are asked for nothing, once what was on its way has reached them. */
export async function expectIdle(workers) {
  await pause();
  const { requests } = workers;
  await pause(150);
  expect(workers.requests).toBe(requests);
}

export const textFile = (text, name = 'mine.csv') => new File([text], name);

/** A file that, as in a browser, cannot be read once it has been saved again. */
export async function fileOnDisk(text) {
  const folder = await mkdtemp(join(tmpdir(), 'ridgewalk-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const path = join(folder, 'mine.csv');
  await writeFile(path, text);
  const file = Object.assign(await openAsBlob(path), { name: 'mine.csv' });
  async function saveAgain() {
    await writeFile(path, `${text}\nchanged`);
    await expect(file.arrayBuffer()).rejects.toThrow();
  }
  return { file, saveAgain };
}
