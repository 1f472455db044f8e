// npm run bench -- [PART…] [--sample N] [--file cryptograms.jsonl]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { hasShared, SHARED_IS_ABSENT } from '../support/shared-data';
import { benchBrowser } from './browser';
import { benchChains } from './chains';
import { benchLanguages } from './languages';
import { benchOptimizers } from './optimizers';
import { benchPastes, benchVerdict } from './pastes';
import { options } from './puzzles';
import { benchRaceAccuracy, benchRaceSpeed } from './race';
import { misses } from './report';
import { benchRidge } from './ridge';
import { benchAccuracy, benchLongMessages } from './solver';
import { benchTables } from './tables';

const { values, positionals } = parseArgs({
  options: { file: { type: 'string' }, sample: { type: 'string', default: '100' } },
  allowPositionals: true,
});
Object.assign(options, { file: values.file, sample: Number(values.sample) });

const given = (hasData: boolean, bench) => (hasData ? bench() : console.log(SHARED_IS_ABSENT));
const hasCryptograms = hasShared || values.file !== undefined;
const PARTS = {
  chains: benchChains,
  race: () => benchRaceSpeed().then(() => given(hasCryptograms, benchRaceAccuracy)),
  solver: () => benchLongMessages().then(() => given(hasCryptograms, benchAccuracy)),
  languages: () => given(hasShared, benchLanguages),
  pastes: () => given(hasShared, benchPastes),
  verdict: () => given(hasShared, benchVerdict),
  tables: benchTables,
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
