// The jobs that the decoding parts run on every core.
import { toJson } from '../../../src/cli/decode/solve';
import { fromCodes } from '../../../src/core/decode/language/alphabet';
import { RACE_DEFAULTS } from '../../../src/core/decode/sampler/defaults';
import { solve, solved } from '../../../src/core/decode/solver/solve';
import { contextExperiment } from '../../support/context';
import { english, load } from '../../support/english';
import { keyedExperiment } from '../../support/keyed-races';
import { serveJobs } from '../harness/pool';
import { processorMs, recentLoopMs } from '../harness/timing';
import { hillClimber } from '../texts/hill-climber';
import { isSearchError } from '../texts/misses';

/** As `solve --json` prints it, with processor time as `ms`, and the calibration loop's as `loopMs`. */
async function answerTo(text: string) {
  const loopMs = recentLoopMs();
  let loadingMs = 0;
  async function loadUntimed(id, tier) {
    const before = processorMs();
    const language = await load(id, tier);
    loadingMs += processorMs() - before;
    return language;
  }
  const started = processorMs();
  const answer = await solved(solve({ text, clues: [] }, loadUntimed));
  return { ...JSON.parse(toJson(answer, processorMs() - started - loadingMs)), loopMs };
}

/** Each rule's best key after a race at the defaults. */
const bestKeys = (experiment) =>
  RACE_DEFAULTS.rules.map((rule) => {
    const chain = experiment.startChain(rule, RACE_DEFAULTS.seed);
    chain.advance(RACE_DEFAULTS.steps);
    return chain.best.key;
  });

let climb: (text: string) => string;

serveJobs({
  solve: answerTo,
  isSearchError,
  async climb(text) {
    climb ??= hillClimber((await english('quick')).letterNgrams);
    return climb(text);
  },
  async race(text) {
    const experiment = await contextExperiment(text);
    return bestKeys(experiment).map((key) => experiment.target.textOf(key));
  },
  async keyedRace({ id, plaintext, key, shape }) {
    const experiment = await keyedExperiment(id, plaintext, key, shape);
    return bestKeys(experiment).map((best) => fromCodes(experiment.target.lettersOf(best)));
  },
});
