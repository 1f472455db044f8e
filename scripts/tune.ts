// Fits the solver's parameters, and writes their file. `npm run tune -- 0.25` uses a quarter of the pastes.
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { promisify } from 'node:util';
import { format } from 'prettier';
import { build } from 'vite';
import { range, sum } from '../src/core/arrays';
import { probabilityOf } from '../src/core/decode/solver/confidence/probability';
import { PARAMETERS, type Parameters } from '../src/core/decode/solver/parameters';
import { fit } from './tune/fit';
import type { Observation } from './tune/observe';
import { tuningSamples, type Sample } from './tune/samples';

const FOLDER = '.cache/tune';
const FILE = 'src/core/decode/solver/parameters.json';
const BANDS = [0, 0.01, 0.1, 0.3, 0.6, 0.85, 0.99, 1.01];

/** On every core, and bundled as the app is, which runs faster than the source. */
async function observeAll(samples: Sample[]): Promise<Observation[]> {
  await build({
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: { ssr: 'scripts/tune/observe-all.ts', outDir: FOLDER, copyPublicDir: false },
  });
  const cores = availableParallelism();
  const shares = range(cores).map(async (core): Promise<Observation[]> => {
    const file = `${FOLDER}/samples-${core}.json`;
    writeFileSync(file, JSON.stringify(samples.filter((_, i) => i % cores === core)));
    const { stdout } = await promisify(execFile)(
      process.execPath,
      [`${FOLDER}/observe-all.js`, file],
      {
        maxBuffer: Infinity,
      },
    );
    return JSON.parse(stdout);
  });
  return (await Promise.all(shares)).flat();
}

function printCalibration(observations: Observation[], { calibration }: Parameters): void {
  const all = observations.map(({ final: { evidence, isRight } }) => ({
    probability: probabilityOf(evidence, calibration[evidence.spacing].full),
    isRight,
  }));
  const rows = BANDS.slice(1).map((top, i) => {
    const band = all.filter(({ probability }) => probability >= BANDS[i] && probability < top);
    const mean = (values: number[]): string => (sum(values) / band.length).toFixed(3);
    return {
      from: BANDS[i],
      pastes: band.length,
      predicted: mean(band.map(({ probability }) => probability)),
      right: mean(band.map(({ isRight }) => Number(isRight))),
    };
  });
  console.table(rows);
}

const samples = tuningSamples(Number(process.argv[2] ?? 1));
console.log(`Solving ${samples.length} pastes.`);
const observations = await observeAll(samples);
const fitted = fit(observations, PARAMETERS);
const json = JSON.stringify(fitted, (_, value) =>
  typeof value === 'number' ? Number(value.toPrecision(4)) : value,
);
writeFileSync(FILE, await format(json, { filepath: FILE, printWidth: 100 }));
printCalibration(observations, fitted);
