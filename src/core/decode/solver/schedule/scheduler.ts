import { maxBy } from '../../../arrays';
import { CIPHERS } from '../../ciphers';
import { isAsLaidOut, type Hypothesis } from '../hypotheses';
import type { Stack } from '../hypotheses/stacks';
import type { Parameters } from '../parameters';
import type { Puzzle } from '../puzzle';
import { sampleSize } from '../rank/log-joint';
import { Ranking } from '../rank/ranking';
import { PASSES } from './passes';
import { probesRival } from './rival-hypotheses';
import type { Result, Task } from './run-task';
import { Screening } from './screening';
import { COSTS, costOf, isCheap, isOuter, type Listing, type Step } from './step';
import { stagesLogpOf, stoppingStateOf, type StoppingState } from './stopping-state';
import { hasFittedBounds, upperBound } from './upper-bound';

const isFitted = (step: Step): boolean =>
  step.pass === 'list'
    ? Boolean(CIPHERS[step.cipher].findsNearKeys)
    : hasFittedBounds(step.hypothesis);

const accountOf = (step: Step): 'fitted' | 'other' => (isFitted(step) ? 'fitted' : 'other');

/**
 * Best-first search over hypotheses, with branch and bound. Of the steps that could beat the best reading,
 * the one with the best odds for its cost runs next, until there is none or the budget is spent. A dear
 * step waits for the cheap ones.
 */
export class SearchScheduler {
  readonly ranking: Ranking;
  readonly screening: Screening;
  private waiting: Step[] = [];
  /** The first to be listed. Until the others are, they are taken to be like these. */
  private firstHypotheses: Hypothesis[] = [];
  private state: StoppingState;
  /** Steps with fitted bounds have an account of their own, or the many with looser ones would use everything up. */
  private readonly spent = { fitted: 0, other: 0 };

  constructor(
    private readonly parameters: Parameters,
    private readonly puzzle: Puzzle,
  ) {
    this.ranking = new Ranking(parameters);
    this.screening = new Screening(parameters);
    this.state = stoppingStateOf(this.ranking, parameters);
  }

  private get budgets(): Parameters['budgets'] {
    return this.puzzle.isHarder ? this.parameters.harderBudgets : this.parameters.budgets;
  }

  /** The share of its budget that the search has used. */
  get progress(): number {
    return Math.min(1, this.spent.other / this.budgets.other);
  }

  addListings(listings: Listing[]): void {
    this.waiting.push(...listings);
  }

  add(hypotheses: Hypothesis[], stacks: Stack[]): void {
    this.screening.add(hypotheses, stacks);
    for (const hypothesis of hypotheses) {
      this.waiting.push({ hypothesis, pass: 'probe' });
      if (!hypothesis.isForeign) this.ranking.addChanceOf(hypothesis);
    }
    for (const stack of stacks) {
      this.waiting.push({ ...stack, pass: 'outer' });
      if (stack.search.goesDeeper) this.waiting.push({ ...stack, pass: 'outerWide' });
    }
    if (this.firstHypotheses.length === 0) this.firstHypotheses = hypotheses;
  }

  record(result: Result): void {
    const { hypothesis, pass } = result.task;
    this.ranking.add(result);
    this.state = stoppingStateOf(this.ranking, this.parameters);
    for (const next of PASSES[pass].next) {
      if (PASSES[next].depth > this.budgets.depth) continue;
      if (next !== 'loose' || this.mayBeMisspelt(hypothesis))
        this.waiting.push({ hypothesis, pass: next, previous: result });
    }
  }

  next(): Step | undefined {
    const next = this.likeliest() ?? this.lastResort();
    this.waiting = this.waiting.filter((other) => other !== next);
    if (next) this.spent[accountOf(next)] += this.costOf(next);
    return next;
  }

  private likeliest(): Step | undefined {
    const { leader, toBeat } = this.ranking;
    const inOrder = this.waiting
      .filter(
        (step) =>
          !leader || this.spent[accountOf(step)] + this.costOf(step) <= this.budgetFor(step),
      )
      .map((step) => ({ step, priority: this.logOddsOn(step) - Math.log(this.costOf(step)) }))
      .sort((a, b) => b.priority - a.priority)
      .map(({ step }) => step);
    const couldWin = (step: Step): boolean => !leader || this.boundOf(step) >= toBeat;
    let first = inOrder.find(couldWin);
    if (!first) return undefined;
    // Fitted bounds take in what the probes have found, so they order their own steps better than the odds do.
    if (isFitted(first)) first = maxBy(inOrder.filter(isFitted), (step) => this.boundOf(step));
    if (this.leads(first) || this.costOf(first) <= COSTS.dear) return first;
    return inOrder.find((step) => isCheap(step, this.parameters) && couldWin(step)) ?? first;
  }

  /** A probe may miss the key altogether, which no fitted bound allows for. So one search goes to the end regardless. */
  private lastResort(): Step | undefined {
    if (this.state.isGood) return undefined;
    const likeliest = this.ranking.results.find(
      ({ hypothesis }) =>
        hasFittedBounds(hypothesis) && !hypothesis.isForeign && !hypothesis.parse.isFallback,
    );
    return this.waiting.find(
      (step) =>
        'previous' in step &&
        step.hypothesis === likeliest?.hypothesis &&
        !this.isUnwarranted(step),
    );
  }

  private costOf(step: Step): number {
    // No fitted bound keeps such a step from loading another language's full model on a mere guess.
    const loads =
      step.pass === 'narrow' && step.hypothesis.isForeign && !isFitted(step) && !this.leads(step);
    return costOf(step, this.puzzle.text.length) + (loads ? COSTS.fullModel : 0);
  }

  /** Whether the step goes on from the best reading, and that is not far worse than random symbols. */
  private leads(step: Step): boolean {
    const { leader, toBeat } = this.ranking;
    if (!('previous' in step) || step.previous !== leader) return false;
    const letters = step.hypothesis.problem.message.symbols.length;
    return leader.logJoint >= toBeat + this.parameters.screening.hopelessLogp * letters;
  }

  private isRival(step: Step): boolean {
    const { leader } = this.ranking;
    return leader !== undefined && this.state.isGood && probesRival(step, leader.hypothesis);
  }

  /** The work after which a step is no longer taken. There is no limit on a clear favourite, or on what the user has asked for. */
  private budgetFor(step: Step): number {
    const { isGood, isFinal } = this.state;
    const { screening } = this.parameters;
    const { budgets } = this;
    const budget = budgets[accountOf(step)];
    if (this.leads(step)) return isFinal ? 0 : Infinity;
    if (this.isRival(step)) return Infinity;
    if (isGood && !isFitted(step) && this.logOddsOn(step) < screening.longShotLogOdds) return 0;
    if (this.isUnwarranted(step)) return 0;
    if (step.pass === 'list') return step.isForeign && !isFitted(step) ? budget : Infinity;
    const { hypothesis } = step;
    const { parse, isForeign } = hypothesis;
    // What a stack's search has found must be read.
    if (step.pass === 'probe' && parse.keyLogp < 0 && !isForeign) return Infinity;
    if (isGood) return budget;
    if (isCheap(step, this.parameters) && isAsLaidOut(hypothesis)) return Infinity;
    if (parse.isChosen && !isForeign && !isOuter(step)) return Infinity;
    // A rare kind's dear probe comes late, and cheaper long shots must not use up its turn.
    const isFirstProbe = step.pass === 'probe' && !isForeign && isAsLaidOut(hypothesis);
    if (!this.screening.hasClearSigns(hypothesis))
      return isFirstProbe && hypothesis.problem.evidence > 0
        ? Math.max(budget, budgets.clearSigns)
        : budget;
    if (hypothesis === this.screening.favourite) return Infinity;
    return isFitted(step) || isForeign ? budget : budgets.clearSigns;
  }

  /** A hypothesis that its own cheap test speaks against gets a cheap probe, and more only if that reads. */
  private isUnwarranted(step: Step): boolean {
    const { puzzle, screening } = this;
    if (puzzle.isHarder || puzzle.cipher) return false;
    if (step.pass === 'list') return step.isForeign && screening.speaksAgainstKind(step.cipher);
    if (isCheap(step, this.parameters) && isAsLaidOut(step.hypothesis)) return false;
    const { parse } = step.hypothesis;
    return !parse.isChosen && parse.keyLogp === 0 && screening.speaksAgainst(step.hypothesis);
  }

  /** The odds that this step is the one to find the key. */
  private logOddsOn(step: Step): number {
    const { screening, parameters } = this;
    if (step.pass !== 'list')
      return (
        PASSES[step.pass].logOdds + (this.leads(step) ? 0 : screening.logOdds(step.hypothesis))
      );
    const { cipher, isForeign, parses } = step;
    if (!isForeign) return parses ? 0 : CIPHERS[cipher].logPrior;
    // It comes when its probes would, as it loads a model.
    const asProbe = Math.log(this.costOf(step) / PASSES.probe.cost);
    return (
      (screening.logOddsOnKind(cipher) ?? CIPHERS[cipher].logPrior) +
      parameters.screening.foreignLogOdds +
      asProbe
    );
  }

  private boundOf(step: Step): number {
    if (this.isRival(step)) return Infinity;
    if (step.pass !== 'list') {
      const { hypothesis, pass } = step;
      const logOdds = Math.min(0, this.screening.logOdds(hypothesis)) + PASSES[pass].logOdds;
      return this.boundOfTask(isOuter(step) ? { hypothesis, pass: 'probe' } : step, logOdds);
    }
    const { language, isForeign, cipher, parses } = step;
    // A kind may read other symbols than the first hypotheses do, so those bound it only once one reading is good.
    const isOpen = !isForeign && (parses || !this.state.isGood);
    if (this.firstHypotheses.length === 0 || isOpen) return Infinity;
    const bounds = this.firstHypotheses.map((known) => {
      const problem = {
        ...known.problem,
        keyLogp: Math.max(known.problem.keyLogp, this.state.keyLogp),
      };
      const hypothesis = { ...known, problem, language, isForeign, cipher };
      return this.boundOfTask(
        { hypothesis, pass: 'probe' },
        this.screening.logOddsOnKind(cipher) ?? 0,
      );
    });
    return Math.max(...bounds);
  }

  private boundOfTask(task: Task, logOdds: number): number {
    const { keyLogp, stagesLogp } = this.state;
    const unpaid = Math.min(0, stagesLogp - stagesLogpOf(task.hypothesis));
    return upperBound(task, keyLogp, logOdds, this.parameters) + unpaid;
  }

  private mayBeMisspelt(hypothesis: Hypothesis): boolean {
    const { isForeign, parse, problem } = hypothesis;
    return (
      Boolean(problem.mayBeMisspelt) &&
      !isForeign &&
      !parse.isFallback &&
      sampleSize(hypothesis) >= this.parameters.choices.fewestLooseLetters
    );
  }
}
