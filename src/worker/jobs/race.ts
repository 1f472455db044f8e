import type { KeyDiagram } from '../../core/decode/ciphers/key-space';
import type { Chain, ExplainedStep, Visit } from '../../core/decode/sampler/chain';
import type { RuleId } from '../../core/decode/sampler/rules';
import { Recorder } from '../../core/decode/sampler/recorder';
import type { ScoredText } from '../../core/decode/sampler/scores/score';
import {
  MOST_SHOWN,
  type Display,
  type ShownText,
  type Target,
} from '../../core/decode/sampler/targets/target';
import type { Files } from '../protocol';
import { experimentFor, type ExperimentInput } from './experiment';

export interface RaceInput extends ExperimentInput {
  seed: number;
}

/** Run on toward a step, or take one step and show its working. */
export type RaceDemand = number | 'explain';

/** A visit, with the start of the message under its key. */
export interface Reading extends Visit {
  text: string;
}

/** A visit as a chain's card shows it. */
interface Decoding extends Visit, ShownText {
  diagram: KeyDiagram;
}

export interface StepReport extends ExplainedStep {
  from: { text: string; diagram: KeyDiagram };
  to: StepReport['from'];
}

export interface ChainReport {
  rule: RuleId;
  phase: 'fixed' | 'cooling' | 'reheated' | 'settled';
  current: Reading;
  best: Reading;
  /** The best, once the chain has a reading worth keeping on screen. Until then the current. */
  shown: Decoding;
  acceptance: number;
  /** How far its best has come from noise to prose, for a cipher other than simple substitution. */
  progress?: number;
  /** What the trace has gained since the last report. */
  newVisits: Reading[];
  table: Reading[];
  explained?: StepReport;
}

export interface RaceBatch {
  ceiling: ScoredText | undefined;
  coolingSteps: number;
  /** Whether the cipher is another than simple substitution. */
  isKeyed: boolean;
  stepsNeeded: number | undefined;
  step: number;
  chains: ChainReport[];
}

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
  target: Target,
  display: Display,
): (isOver: boolean, explained: ExplainedStep | undefined) => ChainReport {
  let visitsSent = 0;
  let kept: Decoding | undefined;
  // The table's rows are sent with every report.
  const readings = new WeakMap<Visit, Reading>();

  function read(visit: Visit): Reading {
    const reading = readings.get(visit) ?? { ...visit, text: display.spell(visit.key) };
    readings.set(visit, reading);
    return reading;
  }
  const decoding = (visit: Visit, write: Display['draft']): Decoding => ({
    ...visit,
    ...write(visit.key),
    diagram: display.diagram(visit.key),
  });
  const sideOf = (key: Uint8Array): StepReport['from'] => ({
    text: display.spell(key),
    diagram: display.diagram(key),
  });

  return (isOver, explained) => {
    const { best } = chain;
    const [phase, current] = [phaseOf(chain), chain.current()];
    const keepsBest =
      phase !== 'fixed' && (phase !== 'cooling' || chain.schedule.readsWell || isOver);
    if (keepsBest && kept?.score !== best.score) kept = decoding(best, display.fairCopy);
    const newVisits = trace.visits.slice(visitsSent).map(read);
    visitsSent = trace.visits.length;
    return {
      rule,
      phase,
      current: read(current),
      best: read(best),
      shown: kept ?? decoding(current, display.draft),
      acceptance: chain.accepted / Math.max(1, chain.steps),
      progress: target.progressAt?.(best.score),
      newVisits,
      table: table.map(read),
      explained: explained && {
        ...explained,
        from: sideOf(explained.before.key),
        to: sideOf(explained.proposedKey),
      },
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
  const { target } = experiment;
  const display = target.display();
  const ceiling = target.ceiling?.();
  const recorders = input.rules.map(
    (rule) => new Recorder(experiment.startChain(rule, input.seed)),
  );
  const reporters = recorders.map((recorder, i) =>
    reporter(input.rules[i], recorder, target, display),
  );
  const setting = {
    ceiling: ceiling && { ...ceiling, text: ceiling.text.slice(0, MOST_SHOWN) },
    coolingSteps: recorders[0].chain.schedule.coolingSteps,
    isKeyed: input.cipher !== undefined,
    stepsNeeded: target.stepsNeeded,
  };

  for (let explained: ExplainedStep[] = []; ;) {
    const step = recorders[0].chain.steps;
    const isOver = step === input.steps;
    const chains = reporters.map((report, i) => report(isOver, explained[i]));
    const demand = yield { ...setting, step, chains };
    if (isOver) return;
    explained = demand === 'explain' ? recorders.map((recorder) => recorder.explainStep()) : [];
    if (demand !== 'explain')
      advance(recorders, Math.min(demand, input.steps), target.stepsPerSlice);
  }
}
