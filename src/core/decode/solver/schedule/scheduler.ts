import { maxBy } from '../../../arrays';
import { FIRST_CIPHER, type CipherId } from '../../ciphers';
import type { Hypothesis } from '../hypotheses';
import type { Parameters } from '../parameters';
import { sampleSize } from '../rank/log-joint';
import { Ranking } from '../rank/ranking';
import type { Result, Task } from '../search/run-task';
import { Budget } from './budget';
import type { Listing } from './listing';
import { checksLookAlike } from './look-alikes';
import { outlookOf, type Outlook } from './outlook';
import { Screening } from './screening';
import { STAGES } from './stages';
import { upperBound } from './upper-bound';

const isForeignStep = (step: Task | Listing): boolean =>
  (step.stage === 'list' ? step : step.hypothesis).isForeign;

/**
 * Best-first search over hypotheses, with branch and bound. The step with the highest upper bound runs
 * next, until none could beat the best reading, or the budget is spent.
 */
export class SearchScheduler {
  readonly ranking: Ranking;
  readonly screening: Screening;
  private waiting: (Task | Listing)[];
  private readonly inFirstLanguage: Hypothesis[] = [];
  private readonly budget: Budget;

  constructor(
    private readonly parameters: Parameters,
    listings: Listing[],
  ) {
    this.ranking = new Ranking(parameters);
    this.screening = new Screening(parameters);
    this.budget = new Budget(parameters.choices.budget);
    this.waiting = listings;
  }

  add(hypotheses: Hypothesis[]): void {
    for (const hypothesis of hypotheses) {
      this.waiting.push({ hypothesis, stage: 'probe' });
      this.screening.add(hypothesis);
      if (hypothesis.isForeign) continue;
      this.inFirstLanguage.push(hypothesis);
      this.ranking.addChanceOf(hypothesis);
    }
  }

  record(result: Result): void {
    const { hypothesis, stage } = result.task;
    this.ranking.add(result);
    for (const next of STAGES[stage].next) {
      if (next !== 'loose' || this.mayBeMisspelt(hypothesis))
        this.waiting.push({ hypothesis, stage: next, previous: result });
    }
  }

  next(): Task | Listing | undefined {
    const { leader, toBeat } = this.ranking;
    const outlook = outlookOf(this.ranking, this.parameters);
    const options = this.waiting
      .filter((step) => step.stage === 'list' || this.isAllowed(step, outlook))
      .map((step) => ({ step, bound: this.boundOf(step, outlook) }));
    const highest = options.length > 0 ? maxBy(options, (option) => option.bound) : undefined;
    if (!highest || (leader && highest.bound < toBeat)) return this.take(this.lastResort(outlook));
    const sooner = isForeignStep(highest.step)
      ? options.filter(({ step, bound }) => bound >= toBeat && this.precedesForeign(step))
      : [];
    return this.take((sooner.length > 0 ? maxBy(sooner, (option) => option.bound) : highest).step);
  }

  private take(step: Task | Listing | undefined): Task | Listing | undefined {
    this.waiting = this.waiting.filter((other) => other !== step);
    if (step && step.stage !== 'list') this.budget.spend(step);
    return step;
  }

  /**
   * A probe may miss the key altogether, and then any language can lead by chance. So while no reading is
   * good, the commonest kind of message is searched to the end, whatever its bound.
   */
  private lastResort({ isGood }: Outlook): Task | undefined {
    if (isGood) return undefined;
    const commonest = this.ranking.results.find(
      ({ hypothesis: { isForeign, cipher, parse } }) =>
        !isForeign && cipher === FIRST_CIPHER && !parse.isFallback,
    );
    return this.waiting.find(
      (step): step is Task => step.stage !== 'list' && step.hypothesis === commonest?.hypothesis,
    );
  }

  /** Another language needs a model loaded, so a cipher that the paste shows the signs of is probed first. */
  private precedesForeign(step: Task | Listing): boolean {
    if (isForeignStep(step)) return false;
    if (step.stage === 'list') return true;
    const { screening } = this;
    const isOtherCipher = (screening.favourite?.cipher ?? FIRST_CIPHER) !== FIRST_CIPHER;
    return step.stage === 'probe' && isOtherCipher && screening.hasClearSigns(step.hypothesis);
  }

  private isAllowed(task: Task, { isGood, isFinal }: Outlook): boolean {
    const { hypothesis, stage } = task;
    const { screening } = this;
    const leads = stage !== 'probe' && task.previous === this.ranking.leader;
    if (leads && (stage === 'narrow' || hypothesis.cipher === FIRST_CIPHER)) return !isFinal;
    if ((leads || !isGood) && screening.deservesLongSearch(hypothesis)) return true;
    return (
      this.budget.covers(task) &&
      screening.logOddsOn(task) >= this.parameters.screening.leastLogOdds
    );
  }

  private boundOf(step: Task | Listing, { isGood, keyLogp }: Outlook): number {
    const { leader } = this.ranking;
    if (leader && isGood && checksLookAlike(step, leader.hypothesis)) return Infinity;
    if (step.stage === 'list') return this.boundOfListing(step, keyLogp);
    return upperBound(step, keyLogp, this.screening.logOddsOn(step), this.parameters);
  }

  /** Until they are listed, its hypotheses are taken to be like those that there are. */
  private boundOfListing({ language, isForeign, ciphers }: Listing, keyLogp: number): number {
    if (this.inFirstLanguage.length === 0) return Infinity;
    const bounds = this.inFirstLanguage.map((known) => {
      const hypothesis = { ...known, language, isForeign, cipher: ciphers[0] };
      return upperBound({ hypothesis, stage: 'probe' }, keyLogp, 0, this.parameters);
    });
    return Math.max(...bounds) + this.logOddsOnCiphers(ciphers);
  }

  /** What the first language's cheap tests say of these ciphers. That rules none out in another language. */
  private logOddsOnCiphers(ciphers: CipherId[]): number {
    const odds = this.inFirstLanguage
      .filter(({ cipher }) => ciphers.includes(cipher))
      .map((hypothesis) => this.screening.logOddsOn({ hypothesis, stage: 'probe' }));
    return odds.length > 0 ? Math.max(this.parameters.screening.leastLogOdds, ...odds) : 0;
  }

  private mayBeMisspelt(hypothesis: Hypothesis): boolean {
    const { isForeign, cipher, parse, problem } = hypothesis;
    return (
      !isForeign &&
      cipher === FIRST_CIPHER &&
      !parse.isFallback &&
      parse.keyed !== 'never' &&
      problem.spacing === 'words' &&
      sampleSize(hypothesis) >= this.parameters.choices.fewestLooseLetters
    );
  }
}
