import { spawnSync } from 'node:child_process';

const PRELOAD = new URL('../processes/command-preload.js', import.meta.url).href;
const LARGEST_BATCH = 50;

function measure(command: string, args: string[], input = '') {
  const { error, status, output } = spawnSync(
    process.execPath,
    ['--import', PRELOAD, command, ...args],
    { input, encoding: 'utf8', maxBuffer: Infinity, stdio: ['pipe', 'pipe', 'pipe', 'pipe'] },
  );
  const [, stdout, stderr, usage] = output ?? [];
  if (error || !usage)
    throw new Error(`${command} ${args.join(' ')} failed: ${error?.message ?? stderr}`);
  return { status, stdout, stderr, ...(JSON.parse(usage) as { ms: number; megabytes: number }) };
}

/** Runs a built command, today's or a release's. Gives its output, processor time and peak memory. */
export function runCommand(command: string, args: string[], input = '') {
  const { status, stderr, ...run } = measure(command, args, input);
  // A command that refuses one line of many fails, yet answers every line.
  if (status !== 0 && !run.stdout)
    throw new Error(`${command} ${args.join(' ')} failed: ${stderr}`);
  return run;
}

/** The same, for a command that must refuse its input for the given reason. */
export function runRefused(command: string, args: string[], reason: RegExp) {
  const { status, stderr, ...run } = measure(command, args);
  if (status === 0 || !reason.test(stderr))
    throw new Error(`${command} ${args.join(' ')} did not refuse with ${reason}: ${stderr}`);
  return run;
}

export function solveLines(command: string, texts: string[]) {
  const { stdout } = runCommand(command, ['solve', '--lines', '--json'], texts.join('\n'));
  const lines = stdout.trim().split('\n');
  if (lines.length !== texts.length)
    throw new Error(`${command} gave ${lines.length} answers to ${texts.length} texts.`);
  return lines.map((line) => JSON.parse(line));
}

/**
 * Each command's JSON answers to texts of one line, with processor time as `ms`. The commands take
 * turns, batch by batch, so that a slow spell of the host falls on all alike.
 */
export function solveInTurns(commands: string[], texts: string[]) {
  const batch = Math.min(LARGEST_BATCH, Math.ceil(texts.length / 2));
  const turns = commands.map((command) => ({ command, answers: [] }));
  for (let at = 0, order = turns; at < texts.length; at += batch, order = order.toReversed())
    for (const { command, answers } of order)
      answers.push(...solveLines(command, texts.slice(at, at + batch)));
  return turns.map(({ answers }) => answers);
}
