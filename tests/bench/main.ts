// npm run bench -- [GROUP|PART…] [--sample N] [--record] [--idle] [--file cryptograms.jsonl]
import { parseArgs } from 'node:util';
import { runParts, type Part } from './harness/run';
import { workers } from './harness/workers';

/** Each file's default export is a part. Only those that are run are loaded. */
const GROUPS: Record<string, Record<string, () => Promise<{ default: Part }>>> = {
  decode: {
    speed: () => import('./parts/speed'),
    long: () => import('./parts/long'),
    solver: () => import('./parts/solver'),
    languages: () => import('./parts/languages'),
    verdict: () => import('./parts/verdict'),
    pastes: () => import('./parts/pastes'),
    ciphers: () => import('./parts/ciphers'),
    stages: () => import('./parts/stages'),
    contest: () => import('./parts/contest'),
    damaged: () => import('./parts/damaged'),
  },
  sampler: {
    race: () => import('./parts/race'),
    chains: () => import('./parts/chains'),
  },
  model: {
    tables: () => import('./parts/regression/tables'),
    ridge: () => import('./parts/regression/ridge'),
    paths: () => import('./parts/regression/paths'),
    shape: () => import('./parts/regression/shape'),
    curves: () => import('./parts/regression/curves'),
    'large-tables': () => import('./parts/regression/large-tables'),
    'first-model': () => import('./parts/regression/first-model'),
  },
  optimize: { optimizers: () => import('./parts/optimizers') },
  page: { browser: () => import('./parts/browser/browser') },
};
const PARTS = Object.assign({}, ...Object.values(GROUPS));

function partsCalled(name: string) {
  if (Object.hasOwn(GROUPS, name)) return Object.keys(GROUPS[name]);
  if (Object.hasOwn(PARTS, name)) return [name];
  const choices = Object.keys(GROUPS).map(
    (group) => `\n  ${group}: ${partsCalled(group).join(', ')}`,
  );
  throw new Error(`There is no group or part ${name}. Choose from:${choices.join('')}`);
}

function readArguments() {
  const { values, positionals } = parseArgs({
    options: {
      record: { type: 'boolean' },
      idle: { type: 'boolean' },
      sample: { type: 'string' },
      file: { type: 'string' },
    },
    allowPositionals: true,
  });
  if (values.sample !== undefined && !/^[1-9]\d*$/.test(values.sample))
    throw new Error('--sample takes a whole number above 0.');
  if (values.record && (values.sample ?? values.file) !== undefined)
    throw new Error('Records are of the standard texts: leave out --sample and --file.');
  const byDefault = values.file ? ['solver'] : Object.keys(PARTS);
  return {
    names: positionals.length > 0 ? [...new Set(positionals.flatMap(partsCalled))] : byDefault,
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
} finally {
  workers.stop();
}
