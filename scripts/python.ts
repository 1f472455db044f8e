import { spawnSync } from 'node:child_process';

/** The system's own, which is the one that sees apt's packages. The first on the PATH may not be. */
export const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';

// Finding the packages takes a moment, where importing them takes seconds.
const FIND = `from importlib.util import find_spec
assert find_spec("pandas") and find_spec("sklearn")`;

export const hasPythonPackages = (): boolean => spawnSync(PYTHON, ['-c', FIND]).status === 0;
