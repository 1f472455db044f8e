import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { ProgressLine } from '../../src/cli/progress-line';
import { runCommand } from '../support/command';
import { COMMAND } from '../support/server';

function start(args, input) {
  const child = spawn(process.execPath, [COMMAND, ...args.split(' ')]);
  onTestFinished(() => void child.kill());
  const ended = Promise.all([once(child, 'exit'), text(child.stderr)]);
  child.stdin.end(input);
  return { stdout: child.stdout, ended: ended.then(([[status], stderr]) => ({ status, stderr })) };
}

const TABLE = 'x,y\n1,2\n2,4\n3,7\n4,\n';

test.each(['solve --lines', 'race --lines --steps 100'])(
  '%s stops when its reader leaves after one line',
  async (args) => {
    // A command that went on would complain of the last line.
    const { stdout, ended } = start(args, `${'Uryyb, jbeyq!\n'.repeat(500)}???\n`);
    await once(stdout, 'data');
    stdout.destroy();
    expect(await ended).toEqual({ status: 0, stderr: '' });
  },
);

test.each([
  ['solve --lines', '???\n???\n'],
  ['fit --y y', TABLE],
])('%s keeps its remarks to itself if nothing reads its answer', async (args, input) => {
  expect((await runCommand(args.split(' '), input)).stderr).not.toBe('');
  const { stdout, ended } = start(args, input);
  stdout.destroy();
  expect(await ended).toEqual({ status: 0, stderr: '' });
});

/** In a process whose clock gains a second each time that it is read. */
function runSlowly(args, input, isTTY) {
  const slowly = `let ms = 0; performance.now = () => (ms += 1000); process.stderr.isTTY = ${isTTY}`;
  const node = ['--import', `data:text/javascript,${slowly}`, COMMAND, ...args.split(' ')];
  return spawnSync(process.execPath, node, { input, encoding: 'utf8' });
}

test.each([
  ['solve --lines', 'Uryyb, jbeyq!\nsvool dliow\n', /\rSolving message 2 of 2 \(\d+ s\)/],
  ['race --steps 4000', 'Uryyb, jbeyq!', /\rRacing on the message: 50% /],
  ['fit --y y', TABLE, /\rFitting/],
])('%s shows progress on a terminal, apart from its answer', async (args, input, shown) => {
  const { stdout, stderr } = runSlowly(args, input, true);
  expect(stderr).toMatch(shown);
  expect(stdout).toBe((await runCommand(args.split(' '), input)).stdout);
});

test('a pipe gets no progress', () =>
  expect(runSlowly('fit --y y', TABLE, false)).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining('\r'),
  }));

/** `work` yields each share at its time. */
function fakeTerminal(columns = 80) {
  const written = [];
  let now = 0;
  const line = new ProgressLine(
    { isTTY: true, columns, write: (chunk) => written.push(chunk) },
    () => now,
  );
  function* work(steps, end = () => 'result') {
    for (const [ms, share] of steps) {
      now = ms;
      yield share;
    }
    return end();
  }
  return { written, line, work };
}

test('the line waits half a second, is redrawn at most ten times a second, and is erased', async () => {
  const { written, line, work } = fakeTerminal();
  expect(await line.follow('Reading', work([[400, 0.9]]))).toBe('result');
  expect(written).toEqual([]);
  const steps = [600, 650, 2_000].map((ms) => [ms, ms / 4_000]);
  await line.follow('Fitting', work(steps));
  expect(written).toEqual([
    '\rFitting: 15% (1 s)',
    '\rFitting: 50% (2 s)',
    `\r${' '.repeat(18)}\r`,
  ]);
});

test('the line fits a narrow terminal, and is erased before an error', async () => {
  const { written, line, work } = fakeTerminal(6);
  const failing = work([[900, 0.5]], () => {
    throw new Error('No rows.');
  });
  await expect(line.follow('Fitting', failing)).rejects.toThrow('No rows.');
  expect(written).toEqual(['\rFitti', '\r     \r']);
});
