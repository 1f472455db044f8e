import { execFileSync } from 'node:child_process';
import { quantile } from '../../src/core/arrays';

export const misses: string[] = [];

export const median = (values: number[]) =>
  quantile(
    values.toSorted((a, b) => a - b),
    0.5,
  );
const short = (value: number) =>
  Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 4 });

/** Prints a figure and, if it has a target, whether it meets it. */
export function report(name: string, value: number, unit: string, target?: ['≤' | '≥', number]) {
  const meets = target && (target[0] === '≤' ? value <= target[1] : value >= target[1]);
  const verdict = target ? `${meets ? 'ok  ' : 'MISS'} ${target.join(' ')}` : '';
  if (target && !meets) misses.push(name);
  console.log(`  ${name.padEnd(62)}${short(value).padStart(10)} ${unit.padEnd(8)}${verdict}`);
}

function timed(work: () => unknown) {
  const started = performance.now();
  work();
  return performance.now() - started;
}

export const medianTime = (work: () => unknown, times = 5) =>
  median(Array.from({ length: times }, () => timed(work)));

/** Runs a baseline on one thread, and returns its lines of JSON. */
export function python(script: string, ...args: string[]) {
  const env = { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' };
  try {
    const output = execFileSync(process.env.PYTHON ?? '/usr/bin/python3', [script, ...args], {
      env,
      encoding: 'utf8',
      stdio: 'pipe',
    });
    return output
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  } catch {
    console.log(`  No baseline: ${script} did not run. It needs SciPy, pandas and scikit-learn.`);
    return [];
  }
}
