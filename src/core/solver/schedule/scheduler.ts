import { maxBy } from '../../arrays';
import { FIRST_CIPHER, type CipherId } from '../../ciphers';
import type { LanguageId } from '../../language/languages';
import type { Hypothesis } from '../hypotheses';
import type { Parameters } from '../parameters';
import { sampleSize } from '../rank/log-joint';
import { Ranking } from '../rank/ranking';
import type { Result, Task } from '../search/run-task';
import { outlookOf, type Outlook } from './outlook';
import { Screening } from './screening';
import { STAGES } from './stages';
import { upperBound } from './upper-bound';

/** To list the hypotheses of some kinds of cipher in one language. Most pastes need only the first listing. */
export interface Listing {
  stage: 'list';
  language: LanguageId;
  isForeign: boolean;
  ciphers: CipherId[];
}

const costOf = ({ stage, hypothesis }: Task): number =>
  STAGES[stage].cost * hypothesis.problem.cost;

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
  private readonly spent = { onAll: 0, onFirstCipher: 0 };

  constructor(
    private readonly parameters: Parameters,
    listings: Listing[],
  ) {
    this.ranking = new Ranking(parameters);
    this.screening = new Screening(parameters);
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
    if (step && step.stage !== 'list') this.spend(step);
    return step;
  }

  /**
   * A probe without word breaks may miss the key altogether, and then any language can lead by chance. So while
   * no reading is good, the commonest kind of message is searched to the end, whatever its bound.
   */
  private lastResort({ isGood }: Outlook): Task | undefined {
    if (isGood) return undefined;
    const commonest = this.ranking.results.find(
      ({ hypothesis: { isForeign, cipher, parse } }) =>
        !isForeign && cipher === FIRST_CIPHER && !parse.isFallback,
    );
    if (commonest?.hypothesis.problem.spacing !== 'none') return undefined;
    return this.waiting.find(
      (step): step is Task => 'previous' in step && step.previous === commonest,
    );
  }

  private spend(task: Task): void {
    this.spent.onAll += costOf(task);
    if (task.hypothesis.cipher === FIRST_CIPHER) this.spent.onFirstCipher += costOf(task);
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
    const { choices, screening } = this.parameters;
    const leads = stage !== 'probe' && task.previous === this.ranking.leader;
    if (leads && (stage === 'narrow' || hypothesis.cipher === FIRST_CIPHER)) return !isFinal;
    // A search of seconds is worth it if the user has named the cipher, or the paste shows its signs.
    const isSure =
      hypothesis.parse.isChosen ||
      this.screening.hasClearSigns(hypothesis) ||
      this.screening.outranksFirstCipher(hypothesis);
    if (hypothesis.cipher !== FIRST_CIPHER && isSure && (leads || !isGood) && !hypothesis.isForeign)
      return true;
    // The other ciphers' bounds are looser, so they would use up the budget before the first had its turn.
    const spent = hypothesis.cipher === FIRST_CIPHER ? this.spent.onFirstCipher : this.spent.onAll;
    return spent + costOf(task) <= choices.budget && this.logOddsOf(task) >= screening.leastLogOdds;
  }

  /** The odds that this task is the one to find the key. The first cipher's fitted bounds say that already. */
  private logOddsOf({ hypothesis, stage }: Task): number {
    if (hypothesis.cipher === FIRST_CIPHER) return 0;
    return (
      this.screening.logOdds(hypothesis) + STAGES[stage].depth * this.parameters.screening.missLogp
    );
  }

  private boundOf(step: Task | Listing, { keyLogp }: Outlook): number {
    if (step.stage !== 'list')
      return upperBound(step, keyLogp, this.logOddsOf(step), this.parameters);
    if (this.inFirstLanguage.length === 0) return Infinity;
    // Until they are listed, its hypotheses are taken to be like those that there are.
    const {
      language,
      isForeign,
      ciphers: [cipher],
    } = step;
    const bounds = this.inFirstLanguage.map((known) => {
      const hypothesis = { ...known, language, isForeign, cipher };
      return upperBound({ hypothesis, stage: 'probe' }, keyLogp, 0, this.parameters);
    });
    return Math.max(...bounds);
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
