import type { ExplainedStep, Visit } from '../../core/sampler/chain';
import type { Contest } from '../../core/sampler/contest';
import { caesarKey, keyBetween, type Key } from '../../core/cipher/key';
import type { RuleId } from '../../core/sampler/rules';
import { Runner } from '../../core/sampler/runner';
import type { ScoredText } from '../../core/sampler/scores/score';
import { partialKey } from '../../core/cipher/partial-key';
import { spell } from '../../core/message/message';
import { contestFor, type ContestInput } from './contest';

export interface RaceInput extends ContestInput {
  seed: number;
  /** Empty if it is not known. */
  plaintext: string;
}

/** Run on toward a step, or take one step and show its working. */
export type RaceDemand = number | 'explain';

export interface ChainReport {
  rule: RuleId;
  current: Visit;
  best: Visit;
  acceptance: number;
  /** Where the current decoding has words that the lexicon lacks. */
  unknown: [start: number, end: number][];
  trace: Visit[];
  table: Visit[];
  explained?: ExplainedStep;
}

export interface RaceBatch {
  /** As much of the message as is shown, in letters. */
  ciphertext: string;
  isCut: boolean;
  ceiling: ScoredText;
  trueScore: number | null;
  step: number;
  chains: ChainReport[];
}

const MOST_SHOWN = 1_200;
/** Flat out, the chains report this often. A report holds whole traces, which are costly to send. */
const REPORT_MS = 90;

function unknownWords({ scorer }: Contest, key: Key): ChainReport['unknown'] {
  const { message } = scorer;
  let at = -1;
  const places = message.gaps.map((gap) => (at += gap.length + 1));
  return scorer
    .wordFinder(message)(partialKey(key))
    .filter(({ start, isKnown }) => !isKnown && places[start] < MOST_SHOWN)
    .map(({ start, end }) => [places[start], places[end - 1] + 1]);
}

function advance(runners: Runner[], target: number, stepsPerSlice: number): void {
  const deadline = performance.now() + REPORT_MS;
  while (runners[0].chain.steps < target && performance.now() < deadline) {
    const steps = Math.min(stepsPerSlice, target - runners[0].chain.steps);
    for (const runner of runners) runner.advance(steps);
  }
}

export async function* raceJob(
  input: RaceInput,
): AsyncGenerator<RaceBatch | null, void, RaceDemand> {
  const contest = yield* contestFor(input);
  const { scorer } = contest;
  const { message } = scorer;
  const text = spell(message, caesarKey(0), message.gaps);
  const ceiling = scorer.ceiling?.() as ScoredText;
  const setting = {
    ciphertext: text.slice(0, MOST_SHOWN),
    isCut: text.length > MOST_SHOWN,
    ceiling: { ...ceiling, text: ceiling.text.slice(0, MOST_SHOWN) },
    trueScore: input.plaintext ? contest.scoreOf(keyBetween(text, input.plaintext)) : null,
  };
  const runners = input.rules.map((rule) => new Runner(contest.startChain(rule, input.seed)));

  for (let explained: ExplainedStep[] = []; ;) {
    const step = runners[0].chain.steps;
    const chains = runners.map(({ chain, trace, table }, i): ChainReport => {
      const current = chain.current();
      return {
        rule: input.rules[i],
        current,
        best: chain.best,
        acceptance: chain.accepted / Math.max(1, step),
        unknown: unknownWords(contest, current.key),
        trace: trace.visits(),
        table,
        explained: explained[i],
      };
    });
    const demand = yield { ...setting, step, chains };
    if (step === input.steps) return;
    explained = demand === 'explain' ? runners.map((runner) => runner.explainStep()) : [];
    if (demand !== 'explain')
      advance(runners, Math.min(demand, input.steps), contest.stepsPerSlice);
  }
}
