import { expect, test } from 'vitest';
import { runCommand } from '../support/command';
import { expectClose } from '../support/expect';

const DECAY = 'tests/reference/curves/decay.csv';
const LINE = 'x,y\n1,2.1\n2,3.8\n3,6.4\n4,7.7\n5,10.3\n6,11.6\n7,14.5\n8,15.8';
const run = (model: string, ...args: string[]) =>
  runCommand(['curve', '--model', model, ...args], LINE);
const json = async (model, ...args) => JSON.parse((await run(model, ...args, '--json')).stdout);

test('reports the parameters, rounded to their errors', async () => {
  const { stdout, stderr } = await run('y = a*exp(-k*x) + c', DECAY);
  expect(stdout).toContain('a = 3014 ± 30\nk = 0.00918 ± 0.00021\nc = 998 ± 16');
  expect(stderr).toBe('');
});

test('sampled intervals are Student’s on a line', async () => {
  const { parameters, standardErrors, intervals, rHat, ess } = await json(
    'y = a + b*x',
    '--sample',
  );
  const T_6 = 2.446912;
  for (const name of ['a', 'b']) {
    const ends = intervals[name].map((end) => (end - parameters[name]) / standardErrors[name]);
    expectClose(ends, [-T_6, T_6], 0.07);
    expect(rHat[name]).toBeLessThan(1.01);
    expect(ess[name]).toBeGreaterThan(400);
  }
});

test('gives no interval for what the data do not determine', async () => {
  const fit = await json('y = a*b*x', '--sample');
  expect(fit).toMatchObject({ reason: 'undetermined', intervals: { a: null, b: null } });
});

test('takes starts and bounds, and names a fault in them', async () => {
  const fit = await json('y = a + b*x', '--start', 'a=2,b=1', '--bound', 'a=1..', '--sample');
  expect(fit).toMatchObject({ reason: 'on-bound', parameters: { a: 1 } });
  expect(fit.intervals.a[0]).toBeGreaterThanOrEqual(1);
  expect((await run('y = a*x', '--start', 'k=1')).stderr).toContain('“k” is not a parameter');
  expect((await run('y = a*x', '--bound', 'a=2..1')).stderr).toContain('above its upper bound');
});

test('predicts in the response’s own units', async () => {
  const { parameters, predictions } = await json('log(y) = a + b*x', DECAY, '--predict', '-');
  expectClose([predictions[1]], [Math.exp(parameters.a + 2 * parameters.b)], 1e-12);
});
