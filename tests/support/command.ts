import { Readable } from 'node:stream';
import { vi } from 'vitest';
import { run } from '../../src/cli/run';
import { load } from './english';

/** Runs the command in this process, which has its models loaded already. One call at a time. */
export async function runCommand(args: string[], input: string | Buffer = '') {
  let [stdout, stderr] = ['', ''];
  const spies = [
    vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([Buffer.from(input)])),
    vi.spyOn(process.stdout, 'write').mockImplementation((text, done) => {
      stdout += text;
      done();
      return true;
    }),
    vi.spyOn(console, 'error').mockImplementation((line) => (stderr += `${line}\n`)),
  ];
  try {
    await run(args, load);
    return { status: process.exitCode ?? 0, stdout, stderr };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}
