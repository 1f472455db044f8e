// npm run bench -- [chains] [race] [solver] [ridge] [optimizers] [browser] [--file cryptograms.jsonl]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { benchBrowser } from './browser';
import { benchChains } from './chains';
import { benchOptimizers } from './optimizers';
import { benchRace } from './race';
import { misses } from './report';
import { benchRidge } from './ridge';
import { benchSolver } from './solver';

const { values, positionals } = parseArgs({
  options: { file: { type: 'string' } },
  allowPositionals: true,
});
const PARTS = {
  chains: benchChains,
  race: () => benchRace(values.file),
  solver: () => benchSolver(values.file),
  ridge: benchRidge,
  optimizers: benchOptimizers,
  browser: benchBrowser,
};
const chosen = positionals.length > 0 ? positionals : values.file ? ['solver'] : Object.keys(PARTS);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const part of chosen) {
  if (!Object.hasOwn(PARTS, part))
    throw new Error(`There is no benchmark ${part}; choose from ${Object.keys(PARTS).join(', ')}.`);
  console.log(`\n${part}`);
  await PARTS[part]();
}
console.log(
  misses.length > 0 ? `\nMissed: ${misses.join('; ')}` : '\nEvery target that was measured is met.',
);
process.exitCode = Number(misses.length > 0);
