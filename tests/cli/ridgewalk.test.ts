import { execSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import manifest from '../../package.json';
import { openExperiment } from '../../src/core/decode/sampler/experiment';
import { MESSAGE } from '../support/chapter';
import { runCommand } from '../support/command';
import { models } from '../support/english';
import { COMMAND, serve } from '../support/server';

const ridgewalk = (args, input = '') => runCommand(args.split(' '), input);
const spawned = (args, input = '') =>
  spawnSync(process.execPath, [COMMAND, ...args.split(' ')], { input, encoding: 'utf8' });
/** Through the shell, because on Windows npm and the commands it installs are `.cmd` files. */
const shell = (line, options = {}) =>
  execSync(line, { encoding: 'utf8', stdio: 'pipe', ...options });
const jsonLines = ({ stdout }) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const TABLE = 'x,2020,note,y\n1,0,a,3\n2,1,b,10\n3,0,c,13\n4,1,d,24\n5,,e,0\n6,0,f,43\n';

test('solve prints the answer, from UTF-16 too', async () => {
  expect(
    (await ridgewalk('solve', Buffer.from('\ufeffUryyb,\r\njbeyq!\r\n', 'utf16le'))).stdout,
  ).toBe('Hello,\nworld!\n');
});

test('solve --lines --json prints a line for each message, even one it cannot read', async () => {
  const result = await ridgewalk('solve - --lines --json', `${MESSAGE}\n\n???\nsvool dliow\n`);
  const [first, ...rest] = jsonLines(result);
  expect(first).toMatchObject({
    plaintext: 'here is some sample text',
    key: { i: 'h', f: 'e' },
    ms: expect.any(Number),
  });
  expect(first.alternatives).toHaveLength(5);
  expect(rest.map(({ plaintext }) => plaintext)).toEqual(['???', 'hello world']);
  expect([result.status, result.stderr]).toEqual([
    1,
    'Line 3: The message has no letters to decode.\n',
  ]);
});

test('solve takes clues', async () =>
  expect(
    (await ridgewalk('solve --language en --cipher substitution --clue I=w --clue F=e', MESSAGE))
      .stdout,
  ).toMatch(/^were /));

test('race --score chapter repeats the first release’s run, and prints its table', async () => {
  const { stdout } = await ridgewalk('race --score chapter', MESSAGE);
  expect(stdout.match(/(?<=Best, at step )\d+/g)).toEqual(['158675', '203327']);
  expect(stdout.match(/^ +\d+ /gm)).toHaveLength(2 * 26);
  expect(stdout).toMatch(/250000 +-38\.0 +were is some sample text\nBest, at step 203327/);
});

test.each([
  ['', { clues: [], temperature: null }],
  [
    ' --language en --cipher substitution --clue I=w --spacing none --temperature 2',
    { clues: ['I=w'], spacing: 'none', temperature: 2 },
  ],
])('race%s gives the app’s run', async (options, config) => {
  const experiment = await openExperiment(
    { text: MESSAGE, language: 'en', score: 'context', steps: 5_000, ...config },
    models,
  );
  const [{ chains }] = jsonLines(
    await ridgewalk(`race --json --seed 7 --steps 5000${options}`, MESSAGE),
  );
  for (const rule of ['cipher', 'text']) {
    const chain = experiment.startChain(rule, 7);
    chain.advance(5_000);
    const { key, score, step } = chain.best;
    expect(chains[rule]).toEqual({ best: experiment.target.textOf(key), logp: score, step });
  }
});

test('race --cipher races that kind, and says that the book’s score cannot', async () => {
  const text = 'Vhx nizjtaqulg kxgpxt whme ugfhte wcwg cnw elbobxf tag nttrhy smciku';
  const result = await ridgewalk(
    'race --cipher vigenere --score chapter --steps 3000 --json',
    text,
  );
  const [{ chains, cipher }] = jsonLines(result);
  expect([cipher, chains.text.best]).toEqual([
    'vigenere',
    'The lighthouse keeper woke before dawn and climbed the narrow stairs',
  ]);
  expect(result.stderr).toContain('without the book’s score');
});

test('race --lines goes on past a line that it cannot read', async () => {
  const result = await ridgewalk('race --lines --json --steps 10', `???\n\n${MESSAGE}\n`);
  expect(jsonLines(result).map(({ chains }) => Object.keys(chains))).toEqual([
    [],
    ['cipher', 'text'],
  ]);
  expect([result.status, result.stderr]).toEqual([
    1,
    'Line 1: The message has no letters to decode.\n',
  ]);
});

test('fit --json gives coefficients in column order', async () => {
  const { stdout } = await ridgewalk('fit --y y --degree 2 --json', TABLE);
  expect(stdout).toMatch(/"x":.*"x\^2":.*"2020":/);
  const near = (value) => expect.closeTo(value, 9);
  expect(JSON.parse(stdout)).toEqual({
    penalty: 'ridge',
    lambda: 0,
    skipped: { note: 'text' },
    rows: 5,
    dropped: 1,
    intercept: near(1),
    coefficients: { x: near(1), 'x^2': near(1), 2020: near(1.5), '2020^2': near(1.5) },
    sse: near(0),
    objective: near(0),
    loss: 'squared',
    additions: [],
    heldOut: { by: 'rows', rmse: near(0), r2: near(1) },
  });
});

test('fit applies its penalty and switches', async () => {
  // With x = ±2 the standardized slope is Σzy / (n + λ), and the intercept Σy / (n + λ).
  const [fit] = jsonLines(
    await ridgewalk(
      'fit --y y --x x --lambda 2 --standardize --penalize-intercept --json',
      'x,y\n-2,1\n2,5',
    ),
  );
  expect(fit).toMatchObject({
    intercept: expect.closeTo(1.5, 12),
    coefficients: { x: expect.closeTo(0.5, 12) },
    objective: expect.closeTo(13, 12),
  });
});

test.each([
  ['solve', '', 'empty'],
  ['solve missing.txt', '', 'no such file'],
  ['solve --clue', MESSAGE, 'needs a value'],
  ['solve --clue I=a --clue F=a', MESSAGE, 'conflicts'],
  ['race', '???', 'no letters'],
  ['race --rules cipher,luck', MESSAGE, '“luck”'],
  ['race --score best', MESSAGE, 'context, chapter'],
  ['race --steps 100000001', MESSAGE, '--steps'],
  ['race --seed 1.5', MESSAGE, '--seed'],
  ['race --temperature 0', MESSAGE, 'above 0'],
  ['race --clue I=a --clue F=a', MESSAGE, 'conflicts'],
  ['fit', TABLE, '--y'],
  ['fit --y z', TABLE, 'no column “z”'],
  ['fit --y y --lambda -1', TABLE, '--lambda'],
  ['fit --y y --degree 13', TABLE, '1 to 12'],
  ['fit --y y', 'x;y\n1;1,234\n2;2,345', '--decimal'],
  ['--bogus', '', '--bogus'],
  ['dance', '', 'no command'],
])('%s fails with one sentence', async (args, input, cause) => {
  const { status, stdout, stderr } = await ridgewalk(args, input);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^.+\.\n$/);
  expect(stderr).toContain(cause);
});

test('a failure reaches the shell as exit status 1, with no stack trace', () =>
  expect(spawned('solve')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: 'The message is empty.\n',
  }));

test('--help and --version', async () => {
  expect((await ridgewalk('fit --help')).stdout).toContain('--penalize-intercept');
  expect((await ridgewalk('--version')).stdout).toBe(`${manifest.version}\n`);
});

test('a busy port is passed over, unless it was asked for', async () => {
  const servers = [await serve([]), await serve([])];
  onTestFinished(() => servers.forEach(({ stop }) => stop()));
  expect(servers[1].url).not.toBe(servers[0].url);
  expect(await (await fetch(servers[1].url)).text()).toContain('Ridgewalk');
  expect(spawned(`--port ${new URL(servers[0].url).port}`).stderr).toContain('is in use');
});

function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'ridgewalk-'));
  // Windows keeps a folder locked until a process that used it has quite gone.
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

test('the packed tarball installs and works outside the checkout', async () => {
  const folder = temporaryFolder();
  const source = join(folder, 'source');
  // Packing runs the build, so a copy without scripts is packed, and the build under test stays put.
  cpSync('dist', join(source, 'dist'), { recursive: true });
  writeFileSync(join(source, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  writeFileSync(join(folder, 'package.json'), '{}');
  const npm = (args) => shell(`npm ${args} --silent`, { cwd: folder }).trim();
  npm(`install --offline --no-audit ${npm(`pack "${source}"`)}`);
  rmSync(source, { recursive: true });

  const command = join(folder, 'node_modules/.bin/ridgewalk');
  expect(shell(`"${command}" solve`, { input: MESSAGE })).toBe('here is some sample text\n');
  expect(shell(`"${command}" fit --y y`, { input: TABLE })).toContain('5 rows used, 1 left out');
  const script = join(folder, 'node_modules', manifest.name, manifest.bin.ridgewalk);
  const { url, stop } = await serve(undefined, script);
  onTestFinished(stop);
  expect((await fetch(`${url}sw.js`)).status).toBe(200);
  expect(await (await fetch(`${url}LICENSES.txt`)).text()).toMatch(/^sirv \d/m);
});

test('a global install from a git URL outlives the clone that npm made', () => {
  const folder = temporaryFolder();
  const [source, prefix] = [join(folder, 'source'), join(folder, 'prefix')];
  // Already built, so that only the last step of `prepare` has work to do.
  for (const path of ['dist/cli', 'scripts']) cpSync(path, join(source, path), { recursive: true });
  const scripts = { prepare: manifest.scripts.prepare, build: 'exit 0' };
  writeFileSync(
    join(source, 'package.json'),
    JSON.stringify({ ...manifest, scripts, devDependencies: {} }),
  );
  const run = (line) => shell(line, { cwd: source });
  run('git init && git add . && git -c user.name=test -c user.email=test@localhost commit -m test');
  run(`npm install --global --offline --prefix "${prefix}" "git+${pathToFileURL(source)}"`);
  const command = join(prefix, process.platform === 'win32' ? '' : 'bin', 'ridgewalk');
  expect(shell(`"${command}" --version`)).toContain(manifest.version);
});
