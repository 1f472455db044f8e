// npm run bench -- [PART…] [--quick] [--record] [--idle] [--sample N] [--file cryptograms.jsonl]
import { parseArgs } from 'node:util';
import { runParts, type Part } from './harness/run';

/** Each file's default export is a part. Only those that are run are loaded. */
const PARTS: Record<string, () => Promise<{ default: Part }>> = {
  chains: () => import('./parts/chains'),
  race: () => import('./parts/race'),
  speed: () => import('./parts/speed'),
  long: () => import('./parts/long'),
  solver: () => import('./parts/solver'),
  languages: () => import('./parts/languages'),
  pastes: () => import('./parts/pastes'),
  ciphers: () => import('./parts/ciphers'),
  verdict: () => import('./parts/verdict'),
  tables: () => import('./parts/regression/tables'),
  ridge: () => import('./parts/regression/ridge'),
  'first-model': () => import('./parts/regression/first-model'),
  'large-tables': () => import('./parts/regression/large-tables'),
  optimizers: () => import('./parts/optimizers'),
  browser: () => import('./parts/browser/browser'),
};

function readArguments() {
  const { values, positionals } = parseArgs({
    options: {
      quick: { type: 'boolean' },
      record: { type: 'boolean' },
      idle: { type: 'boolean' },
      sample: { type: 'string' },
      file: { type: 'string' },
    },
    allowPositionals: true,
  });
  const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown !== undefined)
    throw new Error(`There is no part ${unknown}; choose from ${Object.keys(PARTS).join(', ')}.`);
  if (values.sample !== undefined && !/^[1-9]\d*$/.test(values.sample))
    throw new Error('--sample takes a whole number above 0.');
  if (values.record && (values.sample ?? values.file) !== undefined)
    throw new Error('Records are of the standard texts: leave out --sample and --file.');
  return {
    names: positionals.length > 0 ? positionals : values.file ? ['solver'] : Object.keys(PARTS),
    options: { ...values, sample: values.sample && Number(values.sample) },
  };
}

try {
  const { names, options } = readArguments();
  process.exitCode = await runParts(
    names.map((name) => [name, async (bench) => (await PARTS[name]()).default(bench)]),
    options,
    'tests/bench/recorded.json',
  );
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
