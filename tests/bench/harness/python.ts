import { execFileSync } from 'node:child_process';
import type { Bench } from './bench';

/** The baselines time themselves by the clock; this gives them processor time in its place. */
const LAUNCH = `import runpy, sys, time
time.perf_counter = time.process_time
del sys.argv[0]
runpy.run_path(sys.argv[0], run_name="__main__")`;

/** Runs a baseline on one thread, and returns its lines of JSON. */
export function python(bench: Bench, script: string, ...args: string[]) {
  const env = { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' };
  try {
    const output = execFileSync(
      process.env.PYTHON ?? '/usr/bin/python3',
      ['-c', LAUNCH, script, ...args],
      { env, encoding: 'utf8', stdio: 'pipe' },
    );
    return output
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  } catch {
    bench.skip(`No baseline: ${script} did not run. It needs SciPy, pandas and scikit-learn.`);
    return [];
  }
}
