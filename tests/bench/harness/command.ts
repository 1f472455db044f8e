import { spawnSync } from 'node:child_process';
import { COMMAND } from '../../support/server';

const PRELOAD = new URL('../processes/command-preload.js', import.meta.url).href;

function measure(args: string[]) {
  const { error, status, output } = spawnSync(
    process.execPath,
    ['--import', PRELOAD, COMMAND, ...args],
    { encoding: 'utf8', maxBuffer: Infinity, stdio: ['pipe', 'pipe', 'pipe', 'pipe'] },
  );
  const [, stdout, stderr, usage] = output ?? [];
  if (error || !usage)
    throw new Error(`ridgewalk ${args.join(' ')} failed: ${error?.message ?? stderr}`);
  return { status, stdout, stderr, ...(JSON.parse(usage) as { ms: number; megabytes: number }) };
}

/** Runs the built command. Gives its output, processor time and peak memory. */
export function runCommand(args: string[]) {
  const { status, stderr, ...run } = measure(args);
  if (status !== 0) throw new Error(`ridgewalk ${args.join(' ')} failed: ${stderr}`);
  return run;
}

/** The same, for a command that must refuse its input for the given reason. */
export function runRefused(args: string[], reason: RegExp) {
  const { status, stderr, ...run } = measure(args);
  if (status === 0 || !reason.test(stderr))
    throw new Error(`ridgewalk ${args.join(' ')} did not refuse with ${reason}: ${stderr}`);
  return run;
}
