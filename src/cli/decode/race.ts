import type { CipherId } from '../../core/decode/ciphers';
import { InputError, quote } from '../../core/input-error';
import type { LanguageId } from '../../core/decode/language/languages';
import type { LoadLanguage } from '../../core/decode/language/model/model-loader';
import { LIMITS } from '../../core/limits';
import type { Progress } from '../../core/progress';
import type { Visit } from '../../core/decode/sampler/chain';
import { raceConfigFor, whatIsLeftOut } from '../../core/decode/sampler/race-config';
import { openExperiment, type Experiment } from '../../core/decode/sampler/experiment';
import { RACE_DEFAULTS } from '../../core/decode/sampler/defaults';
import { RULE_IDS, RULES, type RuleId } from '../../core/decode/sampler/rules';
import { Recorder } from '../../core/decode/sampler/recorder';
import { SCORE_IDS } from '../../core/decode/sampler/scores/catalog';
import type { Models } from '../../core/decode/sampler/scores/score';
import { solve } from '../../core/decode/solver/solve';
import { canBeRaced, raceCaveat } from '../../core/decode/solver/answer/parts';
import { subjectOf } from '../../core/decode/solver/answer/subject';
import { warningAbout } from '../../core/decode/solver/answer/warning';
import { oneOf, readArguments, wholeNumber } from '../arguments';
import { answerEach, MESSAGE_OPTIONS, readMessages } from './messages';
import { print, progress } from '../output';

const OPTIONS = {
  ...MESSAGE_OPTIONS,
  rules: { type: 'string', default: RACE_DEFAULTS.rules.join() },
  score: { type: 'string' },
  seed: { type: 'string', default: String(RACE_DEFAULTS.seed) },
  steps: { type: 'string', default: String(RACE_DEFAULTS.steps) },
  temperature: { type: 'string' },
} as const;

const STEPS_BETWEEN_PAUSES = 2_000;

interface Run {
  rule: RuleId;
  table: Visit[];
  best: Visit;
}

function readRules(list: string): RuleId[] {
  const chosen = list.split(',').map((name) => oneOf('rules', name.trim(), RULE_IDS));
  return RULE_IDS.filter((rule) => chosen.includes(rule));
}

function readTemperature(text: string | undefined): number | null {
  if (text === undefined) return null;
  if (Number(text) > 0 && Number(text) < Infinity) return Number(text);
  throw new InputError(`--temperature must be a number above 0, not ${quote(text)}.`);
}

function* runAll(experiment: Experiment, rules: RuleId[], seed: number): Progress<Run[]> {
  const { steps } = experiment.plan;
  const runs: Run[] = [];
  for (const rule of rules) {
    const recorder = new Recorder(experiment.startChain(rule, seed));
    while (recorder.chain.steps < steps) {
      recorder.advance(Math.min(STEPS_BETWEEN_PAUSES, steps - recorder.chain.steps));
      yield (runs.length + recorder.chain.steps / steps) / rules.length;
    }
    runs.push({ rule, table: recorder.table, best: recorder.chain.best });
  }
  return runs;
}

function toJson(
  { target }: Experiment,
  runs: Run[],
  about: { language: LanguageId; cipher?: CipherId },
): string {
  const chains = runs.map(({ rule, best }) => [
    rule,
    { best: target.textOf(best.key), logp: best.score, step: best.step },
  ]);
  return JSON.stringify({ chains: Object.fromEntries(chains), ...about });
}

function toText({ target }: Experiment, runs: Run[]): string {
  const row = (step: string, logp: string, text: string): string =>
    `${step.padStart(9)}  ${logp.padStart(10)}  ${text.replace(/\s+/g, ' ')}`;
  const tables = runs.map(({ rule, table, best }) =>
    [
      RULES[rule].name,
      row('step', 'log p', 'text'),
      ...table.map(({ step, score, key }) => row(`${step}`, score.toFixed(1), target.textOf(key))),
      `Best, at step ${best.step} with log p ${best.score.toFixed(1)}:`,
      `${target.textOf(best.key)}\n`,
    ].join('\n'),
  );
  return tables.join('\n');
}

export async function race(args: string[], load: LoadLanguage): Promise<void> {
  const { values, positionals } = readArguments(args, OPTIONS, 1);
  const chosenRules = readRules(values.rules);
  const seed = wholeNumber('seed', values.seed, 0, 2 ** 32 - 1);
  const config = {
    score: oneOf('score', values.score, SCORE_IDS) ?? RACE_DEFAULTS.score,
    steps: wholeNumber('steps', values.steps, 1, LIMITS.chainSteps),
    temperature: readTemperature(values.temperature),
  };
  const messages = await readMessages(positionals[0], values);
  const models: Models = {
    language: load,
    lexicon: async () => (await load('en', 'quick')).lexicon,
  };

  await answerEach(
    messages,
    async ({ puzzle, name, place }) => {
      const answer = await progress.follow(`Solving ${name}`, solve(puzzle, load));
      const caveat = raceCaveat(answer);
      if (!canBeRaced(answer)) throw new InputError(caveat ?? warningAbout(answer, puzzle) ?? '');
      if (caveat) console.error(place + caveat);
      const [subject, asked] = [subjectOf(answer), { score: config.score, rules: chosenRules }];
      const { score, rules } = raceConfigFor(subject, asked);
      const leftOut = whatIsLeftOut(subject, asked);
      if (leftOut) console.error(place + leftOut);
      const experiment = await openExperiment({ ...subject, ...config, score }, models);
      const language = score === 'chapter' ? 'en' : answer.language.id;
      const runs = await progress.follow(`Racing on ${name}`, runAll(experiment, rules, seed));
      const about = { language, cipher: answer.cipher?.id };
      await print(values.json ? toJson(experiment, runs, about) : toText(experiment, runs));
    },
    (text, error) => (values.json ? JSON.stringify({ chains: {}, error }) : `${text}\n`),
  );
}
