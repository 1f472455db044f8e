import { fork, type ChildProcess } from 'node:child_process';
import { range } from '../../../src/core/arrays';

/** A process that runs `serveJobs` answers each message with one of these. */
interface Reply {
  result?;
  error?: string;
}

const ask = (child: ChildProcess, message: object) =>
  new Promise<Reply>((resolve) => {
    const onExit = (code, signal) => resolve({ error: `A worker ended with ${signal ?? code}.` });
    child.once('exit', onExit);
    child.once('message', (reply) => (child.off('exit', onExit), resolve(reply)));
    child.send(message);
  });

/** Runs jobs in processes, not threads, so that each job's processor time can be read. */
export class Pool {
  private children: ChildProcess[] = [];

  constructor(
    private readonly script: () => Promise<string>,
    private readonly size: number,
  ) {}

  /** Each process takes the next input when it is free. The results are in the inputs' order. */
  async map(job: string, inputs: unknown[]) {
    if (this.children.length === 0) {
      const script = await this.script();
      this.children = range(this.size).map(() =>
        fork(script, { execArgv: [], serialization: 'advanced' }),
      );
    }
    const results = [];
    let next = 0;
    const work = async (child: ChildProcess) => {
      while (next < inputs.length) {
        const at = next++;
        const { result, error } = await ask(child, { job, input: inputs[at] });
        if (error) throw new Error(`The job "${job}" failed: ${error}`);
        results[at] = result;
      }
    };
    await Promise.all(this.children.map(work)).catch((error) => {
      // The others are still busy, and their replies would be taken for those of the next job.
      this.stop();
      throw error;
    });
    return results;
  }

  stop() {
    for (const child of this.children.splice(0)) child.kill();
  }
}

/** The other end, for the script that a pool starts. */
export function serveJobs(jobs: Record<string, (input) => unknown>) {
  process.on('message', async ({ job, input }) => {
    try {
      process.send({ result: await jobs[job](input) });
    } catch (error) {
      process.send({ error: error.stack });
    }
  });
}
