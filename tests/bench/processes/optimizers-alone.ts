// Times one method on Rosenbrock's function, in a process of its own.
import { rosenbrock } from '../../../src/core/optimize/problems/rosenbrock';
import { run } from '../../support/optimizers';
import { timed } from '../harness/timing';

const RUNS = 1_000;
const method = process.argv[2];
const { times } = timed(() => Array.from({ length: RUNS }, () => run(rosenbrock, method).value), 7);
console.log(
  JSON.stringify({
    times: times.map((ms) => ms / RUNS),
    evaluations: run(rosenbrock, method).counts.values,
  }),
);
