import { maxBy } from '../../src/core/arrays';
import { toCodes } from '../../src/core/decode/language/alphabet';
import { FIRST_LANGUAGE } from '../../src/core/decode/language/languages';
import type { LoadLanguage } from '../../src/core/decode/language/model/model-loader';
import type { Spacing } from '../../src/core/decode/message/message';
import { finish } from '../../src/core/progress';
import {
  evidenceIn,
  plaintextOf,
  type Evidence,
} from '../../src/core/decode/solver/confidence/evidence';
import { difference, shareDiffering } from '../../src/core/decode/solver/confidence/likeness';
import { confidenceIn } from '../../src/core/decode/solver/confidence/probability';
import { hypothesesOf, type Hypothesis } from '../../src/core/decode/solver/hypotheses';
import { parsesOf } from '../../src/core/decode/solver/hypotheses/parses';
import { PARAMETERS } from '../../src/core/decode/solver/parameters';
import { sampleSize, scaleOf } from '../../src/core/decode/solver/rank/log-joint';
import { Ranking } from '../../src/core/decode/solver/rank/ranking';
import { PASSES } from '../../src/core/decode/solver/schedule/passes';
import { limitsOf } from '../../src/core/decode/solver/schedule/upper-bound';
import { runTask, type Result, type Task } from '../../src/core/decode/solver/schedule/run-task';
import { solved } from '../../src/core/decode/solver/solve';
import { search } from '../../src/core/decode/solver/search';
import type { Sample } from './samples';

/** The least value that one of the scheduler's lines must have, for one paste to be solved. */
export interface Need {
  group: 'ceilings' | 'allowances';
  name: string;
  spacing: Spacing;
  letters: number;
  value: number;
}

export interface Verdict {
  evidence: Evidence;
  isRight: boolean;
}

export interface Observation {
  final: Verdict;
  /** As it would have stood after the probe that led to it. */
  probed: Verdict;
  needs: Need[];
  /** For a good answer from the quick model: its key's weight, and how many exact answers it costs to stop there. */
  quick?: { weight: number; loss: number };
  /** For short English: by how much another language fits it better. */
  foreignGain?: number;
}

type Truth = NonNullable<Sample['truth']>;

/** With these, the full model always follows the quick one, so that the two can be compared. */
const parameters = { ...PARAMETERS, finalShare: Infinity };
const SHORT_CHARACTERS = { least: 16, most: 31 };

function shareWrong(result: Result, { text }: Truth): number {
  return difference(toCodes(text.toLowerCase().replace(/[^a-z]/g, '')), plaintextOf(result));
}

const isTrue = ({ parse, problem, cipher, language }: Hypothesis, truth: Truth): boolean =>
  cipher === truth.cipher &&
  language === truth.language &&
  problem.spacing === truth.spacing &&
  parse.plainSpans.length === 0 &&
  parse.stages.map(({ name }) => name).join() === (truth.isReversed ? 'reversed' : '');

const pathTo = (result: Result): Result[] =>
  result.task.pass === 'probe' ? [result] : [...pathTo(result.task.previous), result];

function rankingOf(results: Result[], chance: number): Ranking {
  return Object.assign(new Ranking(parameters), { results, chance });
}

const run = async (task: Task, load: LoadLanguage): Promise<Result | undefined> =>
  finish(
    runTask(
      task,
      await load(task.hypothesis.language, PASSES[task.pass].tier),
      Infinity,
      parameters,
    ),
  );

/** Searches the true hypothesis until it gives the truth, whether or not the scheduler would. */
async function forced(
  { paste }: Sample,
  truth: Truth,
  load: LoadLanguage,
): Promise<Result | undefined> {
  const [quick, first] = await Promise.all([
    load(truth.language, 'quick'),
    load(FIRST_LANGUAGE, 'quick'),
  ]);
  const parses = parsesOf({ text: paste, clues: [] }, [quick, first], parameters.paste);
  const inLanguage = { language: quick, isForeign: quick !== first };
  const { hypotheses } = await hypothesesOf(parses, 'substitution', inLanguage);
  const hypothesis = hypotheses.find((candidate) => isTrue(candidate, truth));
  if (!hypothesis) return undefined;
  let previous = await run({ hypothesis, pass: 'probe' }, load);
  for (const pass of truth.isMisspelt
    ? (['narrow', 'loose'] as const)
    : (['narrow', 'wide', 'widest'] as const)) {
    if (!previous || (pass !== 'narrow' && shareWrong(previous, truth) === 0)) break;
    previous = await run({ hypothesis, pass, previous }, load);
  }
  return previous;
}

/** What each step on the way to `last` had to be allowed, against the best reading without that step. */
function needsOf(last: Result, others: Result[], chance: number): Need[] {
  const path = pathTo(last);
  const found = path.findIndex(
    (result) =>
      result.task.pass !== 'probe' && shareDiffering(plaintextOf(result), plaintextOf(last)) === 0,
  );
  const rivals = rankingOf(others, chance);
  return path.slice(0, found + 1).flatMap(({ task }) => {
    const { hypothesis } = task;
    const isFirst = task.pass === 'probe' && !hypothesis.isForeign && !hypothesis.parse.isFallback;
    // The plainest hypothesis goes first whatever its bound, so it shows what a true reading can score.
    const toBeat = isFirst
      ? last.logJoint - last.candidates[0].keyLogp + hypothesis.problem.keyLogp
      : Math.max(rivals.toBeat, task.pass === 'probe' ? -Infinity : task.previous.logJoint);
    const keyLogp = isFirst ? -Infinity : last.candidates[0].keyLogp;
    return limitsOf(task, keyLogp, parameters).map(({ base, ceilings, allowances }) => ({
      group: ceilings.length > 0 ? ('ceilings' as const) : ('allowances' as const),
      name: ceilings[0] ?? allowances[0],
      spacing: hypothesis.problem.spacing,
      letters: sampleSize(hypothesis),
      value: (toBeat - base) / scaleOf(hypothesis),
    }));
  });
}

function quickAnswerOf(leader: Result, chance: number, truth: Truth): Observation['quick'] {
  const [probe] = pathTo(leader);
  const { plausibility, weights } = confidenceIn(rankingOf([probe], chance), parameters);
  if (leader.hypothesis.isForeign || plausibility !== 'good') return undefined;
  const isExact = (result: Result): number => Number(shareWrong(result, truth) === 0);
  return { weight: weights[0], loss: isExact(leader) - isExact(probe) };
}

function foreignGainIn(results: Result[], { text, language, spacing }: Truth): number | undefined {
  const isShort = text.length >= SHORT_CHARACTERS.least && text.length <= SHORT_CHARACTERS.most;
  if (language !== FIRST_LANGUAGE || spacing !== 'words' || !isShort) return undefined;
  const best = (isForeign: boolean): number =>
    results.find(({ hypothesis }) => hypothesis.isForeign === isForeign)?.logJoint ?? -1e9;
  return best(true) - parameters.foreignLogPrior - best(false);
}

/** Solves one paste, and notes all that the fits need. */
export async function observe(sample: Sample, load: LoadLanguage): Promise<Observation> {
  const { truth } = sample;
  const { scheduler } = await solved(search({ text: sample.paste, clues: [] }, load, parameters));
  const { results, chance } = scheduler.ranking;
  const [leader] = results;
  const isRight = (result: Result): boolean =>
    truth !== undefined && shareWrong(result, truth) <= parameters.choices.wrongShare;
  const [probe] = pathTo(leader);
  const verdictOn = (ranked: Result[]): Verdict => ({
    evidence: evidenceIn(rankingOf(ranked, chance), parameters),
    isRight: isRight(ranked[0]),
  });
  const verdicts = { final: verdictOn(results), probed: verdictOn([probe]) };
  if (truth?.cipher !== 'substitution') return { ...verdicts, needs: [] };

  const isSolved = isTrue(leader.hypothesis, truth) && shareWrong(leader, truth) === 0;
  const last = isSolved ? leader : await forced(sample, truth, load);
  const others = results.filter(({ hypothesis }) => !isTrue(hypothesis, truth));
  // Under tighter bounds, the plainest hypothesis would have had its full model before the true one's turn.
  const previous = others.find(
    ({ hypothesis }) =>
      hypothesis.cipher === 'substitution' && !hypothesis.isForeign && !hypothesis.parse.isDecoded,
  );
  if (previous?.task.pass === 'probe' && (truth.isReversed || truth.language !== FIRST_LANGUAGE)) {
    const deeper = await run({ hypothesis: previous.hypothesis, pass: 'narrow', previous }, load);
    if (deeper) others.push(deeper);
    others.sort((a, b) => b.logJoint - a.logJoint);
  }
  const wins =
    last && isRight(last) && maxBy([last, ...others], ({ logJoint }) => logJoint) === last;
  return {
    ...verdicts,
    needs: wins ? needsOf(last, others, chance) : [],
    quick: quickAnswerOf(leader, chance, truth),
    foreignGain: foreignGainIn(results, truth),
  };
}
