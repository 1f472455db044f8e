import { expect, test } from 'vitest';
import { range, sum } from '../../src/core/arrays';
import { createRandom, randomNormal } from '../../src/core/random';
import { thinned } from '../../src/state/optimizers/sampling';
import { runCommand } from '../support/command';
import { expectIdle, makeStores, pause, textFile, when } from '../support/stores';

function lineTable(rows) {
  const random = createRandom(1, 'line');
  return `x,y\n${range(rows)
    .map((i) => `${i % 50},${2 * (i % 50) + 5 + randomNormal(random)}\n`)
    .join('')}`;
}

async function fitted(model, text = lineTable(30)) {
  const { optimizers, ridge, settings, workers } = makeStores({ problem: 'fit' });
  ridge.activate();
  await ridge.table.open(textFile(text));
  await when(settings, ({ data }) => data === 'own');
  settings.change({ model });
  optimizers.activate();
  const { result } = await when(optimizers.curve, ({ isStale }) => !isStale);
  const chainsAlive = () => [...workers.alive.values()].filter((job) => job === 'parameterChain');
  return { ...optimizers, result, workers, chainsAlive };
}

const drawing = (sampling) => when(sampling, ({ chains }) => chains.some(({ length }) => length));
const done = (sampling) => when(sampling, ({ status }) => status === 'done');

test('four workers give the very intervals of the command, and are then closed', async () => {
  const { sampling, chainsAlive } = await fitted('y = a*x + b');
  sampling.run();
  await drawing(sampling);
  expect(chainsAlive()).toHaveLength(4);
  const { posterior } = await done(sampling);
  const args = ['curve', '--model', 'y = a*x + b', '--sample', '--json'];
  const { intervals } = JSON.parse((await runCommand(args, lineTable(30))).stdout);
  expect(posterior.intervals).toEqual([intervals.a, intervals.b]);
  expect(chainsAlive()).toHaveLength(0);
});

test('the chains use every row, though the page holds only some', async () => {
  const { sampling, result } = await fitted('y = a*x + 5', lineTable(3_000));
  expect(result.problem.response.length).toBeLessThanOrEqual(2_000);
  sampling.run();
  const [[low, high]] = (await done(sampling)).posterior.intervals;
  // The noise is 1, so the slope's standard error is 1/√Σx².
  const error = sum(range(3_000).map((i) => (i % 50) ** 2)) ** -0.5;
  expect((high - low) / (2 * 1.96 * error)).toBeCloseTo(1, 1);
});

test('Stop keeps the draws and gives no interval, and a new formula clears them', async () => {
  const { sampling, settings, workers, chainsAlive } = await fitted('y = a*x + b');
  sampling.run();
  await drawing(sampling);
  sampling.stop();
  const stopped = sampling.getState();
  expect(stopped.status).toBe('stopped');
  expect(stopped.chains.flat().length).toBeGreaterThan(0);
  expect(stopped.posterior).toBeUndefined();
  expect(chainsAlive()).toHaveLength(0);
  await expectIdle(workers);
  expect(sampling.getState()).toBe(stopped);

  sampling.run();
  await drawing(sampling);
  settings.change({ model: 'y = a*x' });
  expect(sampling.getState()).toMatchObject({ status: 'idle', chains: [] });
  expect(chainsAlive()).toHaveLength(0);
});

test('parameters that the data do not determine are not sampled', async () => {
  const { sampling, workers } = await fitted('y = a*b*x');
  sampling.run();
  expect(sampling.getState().failure.message).toContain('do not determine');
  await pause();
  expect(workers.started).not.toContain('parameterChain');
});

test('a crash of one chain ends all four, and they can be run again', async () => {
  const { sampling, workers, chainsAlive } = await fitted('y = a*x + b');
  sampling.run();
  await drawing(sampling);
  workers.crash('parameterChain');
  expect(sampling.getState()).toMatchObject({ status: 'idle', failure: { kind: 'fault' } });
  expect(chainsAlive()).toHaveLength(0);
  sampling.run();
  expect((await done(sampling)).posterior.intervals).toHaveLength(2);
});

test('thinning takes from every chain alike, and keeps within its limit', () => {
  const picked = thinned(
    range(4).map((chain) => range(1_000).map((i) => [chain, i])),
    40,
  );
  expect(picked.map(([chain]) => chain)).toEqual(range(32).map((i) => Math.floor(i / 8)));
});
