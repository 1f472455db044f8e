// Times one method on Rosenbrock's function, in a process of its own.
import { rosenbrock } from '../../src/core/optimize/problems/rosenbrock';
import { run } from '../support/optimizers';
import { medianTime } from './report';

const RUNS = 1_000;
const method = process.argv[2];
const ms =
  medianTime(() => Array.from({ length: RUNS }, () => run(rosenbrock, method).value), 7) / RUNS;
console.log(JSON.stringify({ ms, evaluations: run(rosenbrock, method).counts.values }));
