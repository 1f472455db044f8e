import { spawn } from 'node:child_process';
import { once } from 'node:events';

export const COMMAND = 'dist/cli/ridgewalk.js';

/** Starts the built command, and waits for the address that it prints. */
export async function serve(args = ['--port', '0'], command = COMMAND) {
  const child = spawn(process.execPath, [command, ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [line] = await once(child.stdout, 'data');
  return { url: /http:\S+/.exec(line)[0], stop: () => child.kill() };
}
