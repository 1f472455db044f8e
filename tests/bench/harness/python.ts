import { execFileSync } from 'node:child_process';
import { hasPythonPackages, PYTHON } from '../../../scripts/python';

/** The peers time themselves by the clock; this gives them processor time in its place. */
const LAUNCH = `import runpy, sys, time
time.perf_counter = time.process_time
del sys.argv[0]
runpy.run_path(sys.argv[0], run_name="__main__")`;

/** Runs a peer on one thread, and returns its lines of JSON. */
export function python(script: string, ...args: string[]) {
  if (!hasPythonPackages())
    throw new Error(`${PYTHON} lacks pandas or scikit-learn. Install them, or set PYTHON.`);
  const env = { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' };
  return execFileSync(PYTHON, ['-c', LAUNCH, script, ...args], {
    env,
    encoding: 'utf8',
    stdio: 'pipe',
  })
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}
