import { CIPHERS } from '../../ciphers';
import type { Hypothesis } from '../hypotheses';
import type { Stack } from '../hypotheses/stacks';
import type { Parameters } from '../parameters';
import { sampleSize, scaleOf } from '../rank/log-joint';
import { Ranking } from '../rank/ranking';
import { PASSES } from './passes';
import { probesRival } from './rival-hypotheses';
import type { Result, Task } from './run-task';
import { Screening, tempered } from './screening';
import { isOuter, type Listing, type OuterTask, type Step } from './step';
import { stagesLogpOf, stoppingStateOf, type StoppingState } from './stopping-state';
import { asProse, hasFittedBounds, upperBound } from './upper-bound';

/** In the units of `PASSES`: any listing, and each character of the paste for it; loading a model; a cheap step, and a dear one. */
const COSTS = { listing: 0.03, aCharacter: 1e-5, fullModel: 2, cheap: 0.15, dear: 1 };

/**
 * Best-first search over hypotheses, with branch and bound. Of the steps that could beat the best reading,
 * the one with the best odds for its cost runs next, until there is none or the budget is spent. A dear
 * step waits for all the cheap ones.
 */
export class SearchScheduler {
  readonly ranking: Ranking;
  readonly screening: Screening;
  private waiting: Step[] = [];
  /** The first to be listed. Until the others are, they are taken to be like these. */
  private firstHypotheses: Hypothesis[] = [];
  private state: StoppingState;
  private spent = 0;

  constructor(
    private readonly parameters: Parameters,
    private readonly pasteLength: number,
  ) {
    this.ranking = new Ranking(parameters);
    this.screening = new Screening(parameters);
    this.state = stoppingStateOf(this.ranking, parameters);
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
      if (next !== 'loose' || this.mayBeMisspelt(hypothesis))
        this.waiting.push({ hypothesis, pass: next, previous: result });
    }
  }

  next(): Step | undefined {
    const { leader, toBeat } = this.ranking;
    const inOrder = this.waiting
      .filter((step) => !leader || this.spent + this.costOf(step) <= this.budgetFor(step))
      .map((step) => ({ step, priority: this.logOddsOn(step) - Math.log(this.costOf(step)) }))
      .sort((a, b) => b.priority - a.priority)
      .map(({ step }) => step);
    const couldWin = (step: Step): boolean => !leader || this.boundOf(step) >= toBeat;
    const likeliest = inOrder.find(couldWin);
    const isDear = likeliest && !this.leads(likeliest) && this.costOf(likeliest) > COSTS.dear;
    const cheap = isDear ? inOrder.find((step) => this.isCheap(step) && couldWin(step)) : undefined;
    const next = cheap ?? likeliest ?? this.lastResort();
    this.waiting = this.waiting.filter((other) => other !== next);
    if (next) this.spent += this.costOf(next);
    return next;
  }

  /** A probe may miss the key altogether, which no fitted bound allows for. So one search goes to the end regardless. */
  private lastResort(): Step | undefined {
    if (this.state.isGood) return undefined;
    const likeliest = this.ranking.results.find(
      ({ hypothesis }) =>
        hasFittedBounds(hypothesis) && !hypothesis.isForeign && !hypothesis.parse.isFallback,
    );
    return this.waiting.find(
      (step) => 'previous' in step && step.hypothesis === likeliest?.hypothesis,
    );
  }

  private costOf(step: Step): number {
    if (step.pass === 'list') return COSTS.listing + COSTS.aCharacter * this.pasteLength;
    const { pass, hypothesis } = step;
    const loading =
      pass === 'narrow' && hypothesis.isForeign && !this.leads(step) ? COSTS.fullModel : 0;
    return PASSES[pass].cost * hypothesis.problem.cost + loading;
  }

  /** Another language is never cheap, as it needs a model loaded, and nor is a hypothesis that supposes several rare things. */
  private isCheap(step: Step): boolean {
    if (step.pass === 'list') return !step.isForeign;
    const { isForeign, logPrior } = step.hypothesis;
    const isPlain = !isForeign && logPrior >= this.parameters.screening.plainLogPrior;
    return step.pass === 'probe' && isPlain && this.costOf(step) <= COSTS.cheap;
  }

  /** Whether the step goes on from the best reading, and that is not far worse than random symbols. */
  private leads(step: Step): boolean {
    const { leader, toBeat } = this.ranking;
    if (!('previous' in step) || step.previous !== leader) return false;
    const letters = step.hypothesis.problem.message.symbols.length;
    return leader.logJoint >= toBeat + this.parameters.screening.hopelessLogp * letters;
  }

  /** The work after which a step is no longer taken. There is no limit on the favourite, or on what the user has asked for. */
  private budgetFor(step: Step): number {
    const { budget, stackBudget } = this.parameters.choices;
    if (this.leads(step)) return this.state.isFinal ? 0 : Infinity;
    if (this.isRival(step)) return Infinity;
    if (this.state.isGood && this.isLongShot(step)) return 0;
    if (step.pass === 'list') return step.isForeign ? budget : Infinity;
    if (this.state.isGood) return budget;
    const { hypothesis } = step;
    if (hypothesis.parse.isChosen && !hypothesis.isForeign && !isOuter(step)) return Infinity;
    if (isOuter(step)) return this.screening.hasClearSigns(hypothesis) ? stackBudget : budget;
    // What a stack's search has found must be read.
    const isFound = step.pass === 'probe' && !hypothesis.isForeign && hypothesis.parse.keyLogp < 0;
    return isFound || hypothesis === this.screening.favourite ? Infinity : budget;
  }

  private isRival(step: Step): boolean {
    const { leader } = this.ranking;
    return leader !== undefined && this.state.isGood && probesRival(step, leader.hypothesis);
  }

  /** Fitted bounds say by themselves what is still worth a try. Any other step is judged by its odds. */
  private isLongShot(step: Step): boolean {
    const isFitted =
      step.pass === 'list' ? CIPHERS[step.cipher].findsNearKeys : hasFittedBounds(step.hypothesis);
    return !isFitted && this.logOddsOn(step) < this.parameters.screening.longShotLogOdds;
  }

  /** The odds that this step is the one to find the key. */
  private logOddsOn(step: Step): number {
    const { screening, parameters } = this;
    if (step.pass === 'list') {
      const onKind = screening.logOddsOnKind(step.cipher);
      if (!step.isForeign) return step.parses ? 0 : CIPHERS[step.cipher].logPrior;
      return (
        (onKind ?? CIPHERS[step.cipher].logPrior) +
        parameters.screening.foreignLogOdds +
        Math.log(this.costOf(step) / PASSES.probe.cost)
      );
    }
    const { hypothesis, pass } = step;
    const odds = PASSES[pass].logOdds + (this.leads(step) ? 0 : screening.logOdds(hypothesis));
    if (!('previous' in step && hasFittedBounds(hypothesis))) return odds;
    // Such a search is worth going on with if it has come near to prose.
    const shortfall = asProse(hypothesis, -Infinity, parameters) - this.boundOfTask(step);
    return odds + tempered(shortfall / scaleOf(hypothesis), parameters);
  }

  private boundOf(step: Step): number {
    if (this.isRival(step)) return Infinity;
    if (step.pass !== 'list') return this.boundOfTask(step);
    const { language, isForeign, cipher, parses } = step;
    if (parses && !isForeign) return Infinity;
    const logOdds = this.screening.logOddsOnKind(cipher) ?? 0;
    return Math.max(
      ...this.firstHypotheses.map((known) =>
        this.boundWith(
          { hypothesis: { ...known, language, isForeign, cipher }, pass: 'probe' },
          logOdds,
        ),
      ),
    );
  }

  private boundOfTask(step: Task | OuterTask): number {
    const { hypothesis, pass } = step;
    const logOdds = this.screening.logOdds(hypothesis) + PASSES[pass].logOdds;
    return this.boundWith(isOuter(step) ? { hypothesis, pass: 'probe' } : step, logOdds);
  }

  private boundWith(task: Task, logOdds: number): number {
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
