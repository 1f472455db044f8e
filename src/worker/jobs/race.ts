import type { Word } from '../../core/language/layout/layout';
import { partialKey } from '../../core/ciphers/substitution/partial-key';
import { lettersUnder, opening, type Message, type Writing } from '../../core/message/message';
import type { Chain, ExplainedStep, Visit } from '../../core/sampler/chain';
import type { RuleId } from '../../core/sampler/rules';
import { Recorder } from '../../core/sampler/recorder';
import type { ScoredText, Scorer } from '../../core/sampler/scores/score';
import type { Files } from '../protocol';
import { experimentFor, type ExperimentInput } from './experiment';

export interface RaceInput extends ExperimentInput {
  seed: number;
}

/** Run on toward a step, or take one step and show its working. */
export type RaceDemand = number | 'explain';

/** A visit as it is shown. */
interface Decoding extends Visit, Writing {
  words: Word[];
}

export interface ChainReport {
  rule: RuleId;
  phase: 'fixed' | 'cooling' | 'reheated' | 'settled';
  current: Visit;
  best: Visit;
  /** The best, once the chain has a reading worth keeping on screen. Until then the current. */
  shown: Decoding;
  acceptance: number;
  /** What the trace has gained since the last report. */
  newVisits: Visit[];
  table: Visit[];
  explained?: ExplainedStep;
}

export interface RaceBatch {
  /** As much of the message as is shown. */
  message: Message;
  ceiling: ScoredText | undefined;
  coolingSteps: number;
  step: number;
  chains: ChainReport[];
}

const MOST_SHOWN = 1_000;
/** Flat out, the chains report this often. */
const REPORT_MS = 90;

function phaseOf({ schedule }: Chain): ChainReport['phase'] {
  if (schedule.coolingSteps === 0) return 'fixed';
  if (schedule.hasSettled) return 'settled';
  return schedule.reheats > 0 ? 'reheated' : 'cooling';
}

function reporter(
  rule: RuleId,
  { chain, trace, table }: Recorder,
  scorer: Scorer,
  message: Message,
): (isOver: boolean) => ChainReport {
  const findWords = scorer.wordFinder(message);
  const hasBreaks = scorer.spacing === 'words';
  let visitsSent = 0;
  let kept: Decoding | undefined;

  function decoding(visit: Visit, isKept: boolean): Decoding {
    const key = partialKey(visit.key);
    // Word breaks found in noise would only make the line jump about.
    const words = hasBreaks || isKept ? findWords(key) : [];
    const bare = { letters: lettersUnder(message, key), gaps: message.gaps };
    return { ...visit, words, ...(isKept ? scorer.write(message, key, words) : bare) };
  }

  return (isOver) => {
    const { best } = chain;
    const [phase, current] = [phaseOf(chain), chain.current()];
    const keepsBest =
      phase !== 'fixed' && (phase !== 'cooling' || chain.schedule.readsWell || isOver);
    if (keepsBest && kept?.score !== best.score) kept = decoding(best, true);
    const newVisits = trace.visits.slice(visitsSent);
    visitsSent = trace.visits.length;
    return {
      rule,
      phase,
      current,
      best,
      shown: kept ?? decoding(current, false),
      acceptance: chain.accepted / Math.max(1, chain.steps),
      newVisits,
      table,
    };
  };
}

function advance(recorders: Recorder[], target: number, stepsPerSlice: number): void {
  const deadline = performance.now() + REPORT_MS;
  while (recorders[0].chain.steps < target && performance.now() < deadline) {
    const steps = Math.min(stepsPerSlice, target - recorders[0].chain.steps);
    for (const recorder of recorders) recorder.advance(steps);
  }
}

export async function* raceJob(
  input: RaceInput,
  files: Files,
): AsyncGenerator<RaceBatch | null, void, RaceDemand> {
  const experiment = yield* experimentFor(input, files);
  const { scorer } = experiment;
  const message = opening(scorer.message, MOST_SHOWN);
  const ceiling = scorer.ceiling?.();
  const recorders = input.rules.map(
    (rule) => new Recorder(experiment.startChain(rule, input.seed)),
  );
  const reporters = recorders.map((recorder, i) =>
    reporter(input.rules[i], recorder, scorer, message),
  );
  const setting = {
    message,
    ceiling: ceiling && { ...ceiling, text: ceiling.text.slice(0, MOST_SHOWN) },
    coolingSteps: recorders[0].chain.schedule.coolingSteps,
  };

  for (let explained: ExplainedStep[] = []; ;) {
    const step = recorders[0].chain.steps;
    const isOver = step === input.steps;
    const chains = reporters.map((report, i) => ({ ...report(isOver), explained: explained[i] }));
    const demand = yield { ...setting, step, chains };
    if (isOver) return;
    explained = demand === 'explain' ? recorders.map((recorder) => recorder.explainStep()) : [];
    if (demand !== 'explain')
      advance(recorders, Math.min(demand, input.steps), experiment.stepsPerSlice);
  }
}
